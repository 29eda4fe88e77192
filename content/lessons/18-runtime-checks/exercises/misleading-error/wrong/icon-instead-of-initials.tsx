import type { ReactElement } from "react";

type AvatarProps = { size: number } & (
  | { photo: string; initials?: never; icon?: never }
  | { initials: string; photo?: never; icon?: never }
  | { icon: "team" | "bot"; photo?: never; initials?: never }
);

declare function Avatar(props: AvatarProps): ReactElement;

export type Member = { initials: string; photoUrl?: string };

export function MemberAvatar({ member }: { member: Member }) {
  if (member.photoUrl !== undefined) {
    return <Avatar size={32} photo={member.photoUrl} />;
  }
  return <Avatar size={32} icon="team" />;
}
