import { useId, type ReactNode } from "react";

interface SegmentedProps<Value extends string> {
  label: string;
  options: readonly { value: Value; label: ReactNode }[];
  value: NoInfer<Value> | undefined;
  onChange(value: NoInfer<Value>): void;
}

/** A choice of one among a few. Native radio buttons give it its keyboard behaviour. */
export function Segmented<Value extends string>({
  label,
  options,
  value,
  onChange,
}: SegmentedProps<Value>): ReactNode {
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className="inline-flex max-w-full flex-wrap rounded-lg bg-hover p-0.5 font-sans text-[0.8125rem] leading-5 font-medium"
    >
      {options.map((option) => (
        <label
          key={option.value}
          className="relative flex min-h-7 items-center gap-1 rounded-md px-2.5 whitespace-nowrap text-muted outline-accent hover:text-ink has-checked:bg-raised has-checked:text-ink has-checked:shadow-sm has-checked:ring-1 has-checked:ring-edge has-focus-visible:outline-2"
        >
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
