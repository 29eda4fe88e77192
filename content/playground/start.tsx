// Paste your own component here, and see its rules.
type AvatarProps =
  | { initials: string; emoji?: never }
  | { emoji: string; initials?: never };

function Avatar({ initials, emoji }: AvatarProps) {
  return <p>{initials}{emoji}</p>;
}

// Run renders the default export, even with a type error.
export default function Team() {
  return (
    <>
      <Avatar initials="QZ" />
      <Avatar emoji="🦊" />
      <Avatar initials="QZ" emoji="🦊" /> {/* error 2322 */}
    </>
  );
}
