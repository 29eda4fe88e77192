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

<Loose options={["S", "M"]} value="L" />; // compiles
<Strict options={["S", "M"]} value="L" />; // error
<Strict options={sizes} value="L" />; // compiles
<Strict options={fixed} value="L" />; // error
<Loose<Size> options={["S"]} value="L" />; // compiles
<Sized options={["S"]} value="M" />; // compiles
