type Size = "S" | "M";

declare function Loose<T extends string>(props: {
  options: readonly T[];
  value: T;
}): null;

declare function Strict<T extends string>(props: {
  options: readonly T[];
  value: NoInfer<T>;
}): null;

const Sized = Strict<Size>;
const sizes = ["S", "M"];
const fixed = ["S", "M"] as const;

<Loose options={["S", "M"]} value="L" />; // accepted
<Strict options={["S", "M"]} value="L" />; // rejected
<Strict options={sizes} value="L" />; // accepted
<Strict options={fixed} value="L" />; // rejected
<Loose<Size> options={["S"]} value="L" />; // rejected
<Sized options={["S"]} value="M" />; // accepted
