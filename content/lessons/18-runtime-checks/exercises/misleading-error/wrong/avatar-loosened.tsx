import type { ReactElement } from "react";

type AvatarProps = { size: number } & (
  | { photo?: string; initials?: string; icon?: never }
  | { initials: string; photo?: never; icon?: never }
  | { icon: "team" | "bot"; photo?: never; initials?: never }
);

declare function Avatar(props: AvatarProps): ReactElement;

export type Member = { initials: string; photoUrl?: string };

export function MemberAvatar({ member }: { member: Member }) {
  const hasPhoto = member.photoUrl !== undefined;
  return (
    <Avatar
      size={32}
      photo={hasPhoto ? member.photoUrl : undefined}
      initials={hasPhoto ? undefined : member.initials}
    />
  );
}
