import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";

const SHARED = `  /** The text to show. */
  label: string;
  size?: Size;
  /** Shown before the label. */
  icon?: ReactNode;
  isQuiet?: boolean;`;

const plain = (extra = ""): string =>
  `interface Props extends HTMLAttributes<HTMLDivElement> {\n${SHARED}\n${extra}}`;
const withChoice = (choice: string): string =>
  `type Props = HTMLAttributes<HTMLDivElement> & {\n${SHARED}\n} & (${choice});`;

/** Of every ten components, two have a sound rule and two a finding: more than libraries have. */
function propsOf(index: number): string {
  switch (index % 10) {
    case 2:
      return withChoice("{ src: string; file?: never } | { file: File; src?: never }");
    case 4:
      return withChoice(
        '{ tone: "info"; onRetry?: never } | { tone: "error"; onRetry: () => void }',
      );
    case 6:
      return withChoice("{ photo?: string } | { letters?: string }");
    case 8:
      return plain("  /** Cannot be used with `icon`. */\n  avatar?: string;\n");
    default:
      return plain();
  }
}

const IMPORTS = `import { useState, type HTMLAttributes, type ReactNode } from "react";
import { classesFor, type Size } from "@/theme";
`;

function component(index: number): string {
  const used = index - (index % 10);
  const child = index === used ? "<hr />" : `<Widget${used} label={label} size={size} />`;
  return `
export ${propsOf(index).replace("Props", `Props${index}`)}

export function Widget${index}({ label, size = "medium", icon, isQuiet, id, onClick }: Props${index}) {
  const [isOpen, setOpen] = useState(false);
  return (
    <div id={id} onClick={onClick} className={classesFor(size, isQuiet)}>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen((was) => !was)}>
        {icon}
        <span>{label}</span>
      </button>
      {isOpen && ${child}}
    </div>
  );
}
`;
}

function fileOf(index: number): string {
  const used = index - (index % 10);
  const child = index === used ? "" : `import { Widget${used} } from "./Widget${used}";\n`;
  return IMPORTS + child + component(index);
}

const THEME = `export type Size = "small" | "medium" | "large";
export const classesFor = (size: Size, isQuiet = false): string => size + (isQuiet ? " quiet" : "");
`;
const CONFIG = {
  compilerOptions: {
    ...{ target: "es2022", module: "esnext", moduleResolution: "bundler", jsx: "react-jsx" },
    ...{ strict: true, skipLibCheck: true, noEmit: true, types: [], paths: { "@/*": ["./src/*"] } },
  },
  include: ["src"],
};

/** A project of so many components, one to a file with an index that exports them all, or all in one file. */
export function writeProject(folder: string, count: number, isOneFile = false): void {
  const write = (name: string, text: string): void => writeFileSync(path.join(folder, name), text);
  const indexes = Array.from({ length: count }, (_, index) => index);
  mkdirSync(path.join(folder, "src"), { recursive: true });
  symlinkSync(path.resolve("node_modules"), path.join(folder, "node_modules"), "junction");
  write("tsconfig.json", JSON.stringify(CONFIG));
  write("src/theme.ts", THEME);
  if (isOneFile) return write("src/all.tsx", IMPORTS + indexes.map(component).join(""));
  write(
    "src/index.ts",
    indexes.map((n) => `export { Widget${n} } from "./Widget${n}";\n`).join(""),
  );
  for (const index of indexes) write(`src/Widget${index}.tsx`, fileOf(index));
}
