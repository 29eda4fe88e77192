import type { ReactNode } from "react";
import { PAGES } from "@/lib/course/content/routes";
import { readPitfalls } from "@/lib/course/pitfalls/read-pitfall";
import { readOwnComponentPreset } from "@/lib/site/playground/presets";
import { CodeLines } from "../code/code-lines";
import { PitfallList } from "../pitfalls/pitfall-list";
import { Button } from "../ui/button";
import { Link } from "../ui/link";

const COMMANDS = [
  "exactly-one audit",
  "exactly-one fix --write",
  "exactly-one audit --package @mui/material",
  "exactly-one rules src/Button.tsx Button",
];

/** What the site offers besides the course. */
export function NextSteps(): ReactNode {
  const pitfalls = readPitfalls();
  return (
    <div className="mt-20 grid gap-x-16 gap-y-14 lg:grid-cols-2">
      <section className="min-w-0">
        <h2 className="text-2xl font-bold tracking-tight">Have a problem right now?</h2>
        <p className="mt-2 mb-2 text-muted">
          Each of the{" "}
          <Link href={PAGES.pitfalls} className="link">
            {pitfalls.length} pitfalls
          </Link>{" "}
          describes one problem, explains why it happens and shows how to fix it.
        </p>
        <PitfallList pitfalls={pitfalls.filter(({ order }) => order === 1)} />
      </section>
      <section aria-labelledby="audit" className="min-w-0">
        <h2 id="audit" className="text-2xl font-bold tracking-tight">
          Check your own code
        </h2>
        <p className="mt-2 text-muted">
          The playground reads a component&apos;s body, finds the props that it silently ignores,
          and fixes the type for you. Your code stays in this browser.
        </p>
        <Button
          look="primary"
          href={PAGES.playground + readOwnComponentPreset().suffix}
          className="mt-4"
        >
          Paste your own component
        </Button>
        <p className="mt-6 text-muted">
          The <code className="inline-code">audit</code> command lists the rules of each component
          in your project. When a type accepts a wrong combination of props, it shows you an example
          call. The report can be Markdown, SARIF or HTML. In CI, you can make it fail only on new
          problems. The <code className="inline-code">fix</code> command then changes the types.
          Neither runs your code.
        </p>
        <CodeLines
          lines={COMMANDS.map((line) => [[line]])}
          className="mt-5 rounded-xl border border-line bg-code"
        />
      </section>
    </div>
  );
}
