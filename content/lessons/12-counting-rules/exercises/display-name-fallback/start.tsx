type Profile =
  | { nickname: string; fullName?: string; email?: string }
  | { nickname?: string; fullName: string; email?: string }
  | { nickname?: string; fullName?: string; email: string };

function displayName(profile: Profile): string {
  // prettier-ignore
  return profile.nickname ?? (profile.fullName ?? profile.email);
}

export function Byline({ author }: { author: Profile }) {
  return <p>By {displayName(author)}</p>;
}
