type Formal =
  | { fullName: string; email?: string }
  | { fullName?: undefined; email: string };

type Profile =
  | ({ nickname: string } & Partial<Record<"fullName" | "email", string>>)
  | ({ nickname?: undefined } & Formal);

function displayName(profile: Profile): string {
  return profile.nickname ?? (profile.fullName ?? profile.email);
}

export function Byline({ author }: { author: Profile }) {
  return <p>By {displayName(author)}</p>;
}
