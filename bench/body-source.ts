import { writeFileSync } from "node:fs";
import path from "node:path";

/** Of every ten components, two ignore a prop. The rest have as many branches, and no rule. */
function component(index: number): string {
  const used = index - (index % 10);
  const child = index === used ? "<hr />" : `<Widget${used} label={label} href="/" tone="info" />`;
  const inButton = index % 10 === 3 ? "" : " formTarget={target}";
  const retry = index % 10 === 7 ? 'tone === "error" && onRetry' : "onRetry";
  return `import { useEffect, useMemo, useState, type HTMLAttributes, type ReactNode } from "react";
import { classesFor, type Size } from "@/theme";
${index === used ? "" : `import { Widget${used} } from "./Widget${used}";`}

export interface Props extends HTMLAttributes<HTMLDivElement> {
  label: string;
  size?: Size;
  tone?: "info" | "warning" | "error";
  icon?: ReactNode;
  href?: string;
  target?: string;
  items?: string[];
  isLoading?: boolean;
  onRetry?: () => void;
  onOpenChange?: (isOpen: boolean) => void;
}

function roleFor(tone: Props["tone"]): string {
  switch (tone) {
    case "error":
      return "alert";
    default:
      return "status";
  }
}

export function Widget${index}(props: Props) {
  const { label, size = "medium", tone = "info", icon, href, target, ...others } = props;
  const { items = [], isLoading, onRetry, onOpenChange, ...rest } = others;
  const [isOpen, setOpen] = useState(false);
  const rows = useMemo(() => items.map((item) => <li key={item}>{item}</li>), [items]);
  useEffect(() => {
    if (!isLoading) onOpenChange?.(isOpen);
  }, [isLoading, isOpen, onOpenChange]);

  const content = (
    <>
      {icon && <i>{icon}</i>}
      <span>{label}</span>
    </>
  );
  let control = <button onClick={() => setOpen(!isOpen)}${inButton}>{content}</button>;
  if (href) control = <a href={href} target={target}>{content}</a>;
  return (
    <div {...rest} role={roleFor(tone)} className={classesFor(size, isLoading)}>
      {control}
      {isLoading ? <progress /> : <ul>{rows}</ul>}
      {${retry} && <button onClick={onRetry}>Try again</button>}
      {isOpen && ${child}}
    </div>
  );
}
`;
}

/** Replaces the components of a written project with loose ones, whose rules are in their bodies. */
export function writeBodies(folder: string, count: number): void {
  for (let index = 0; index < count; index += 1)
    writeFileSync(path.join(folder, `src/Widget${index}.tsx`), component(index));
}
