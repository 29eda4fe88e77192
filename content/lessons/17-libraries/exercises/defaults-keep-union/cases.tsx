import type { Defaulted } from "./answer";

type AvatarProps = { size: number; shape: "round" | "square"; title?: string } & (
  | { photo: string; initials?: never }
  | { initials: string; photo?: never }
);
type GapProps = { axis: "x" | "y" } & (
  | { unit: "px"; amount: number }
  | { unit: "token"; amount: string; scale: number }
);
interface BadgeProps {
  text: string;
  max: number;
}

declare function Avatar(props: Defaulted<AvatarProps, "size" | "shape">): null;
declare function SizedAvatar(props: Defaulted<AvatarProps, "size">): null;
declare function Gap(props: Defaulted<GapProps, "axis">): null;
declare function FilledGap(props: Defaulted<GapProps, "amount">): null;
declare function Badge(props: Defaulted<BadgeProps, "max">): null;

// must compile: A prop with a default, left out
<Avatar photo="cat.png" />;
<Avatar initials="QZ" size={32} />;
<SizedAvatar initials="QZ" shape="round" />;
<Gap unit="px" amount={8} />;
<FilledGap axis="x" unit="px" />;
<Badge text="New" />;

// must compile: A prop with a default, passed
<Avatar photo="cat.png" size={32} shape="square" title="Tom" />;
<Gap axis="y" unit="token" amount="wide" scale={2} />;
<FilledGap axis="x" unit="px" amount={8} />;
<Badge text="New" max={9} />;

// must be rejected: Both exclusive props, or neither
const both = { photo: "cat.png", initials: "QZ" };
<Avatar />;
<Avatar photo="cat.png" initials="QZ" />;
<Avatar {...both} />;

// must be rejected: A required prop with no default, left out
<SizedAvatar photo="cat.png" />;
<Gap unit="token" amount="wide" />;
<Badge max={9} />;

// must be rejected: A value that does not match its discriminant
<Gap unit="px" amount="wide" />;
<FilledGap axis="x" unit="px" amount="wide" />;

// must be rejected: A value of the wrong type
<Avatar photo="cat.png" size="large" />;
<Badge text="New" max="9" />;

// must be rejected: A value that belongs to the other prop with a default
<Avatar photo="cat.png" size="round" />;
<Avatar initials="QZ" shape={32} />;

// must compile: Props that may be null
declare function Note(props: Defaulted<{ icon: string | null; due: Date | null }, "icon">): null;
<Note icon={null} due={null} />;
