import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { listSubjects } from "./list-subjects";

test("lists object types and components, with the finished union first", () => {
  const setup = "type Hidden = { a: 1 } | { b: 1 };\n";
  const source = `import { memo } from "react";
    type Tone = "calm" | "urgent";
    type Xor<A, B> = A | B;
    interface Base { id: string }
    type AlertProps = Base & Xor<{ tone: Tone }, { plain: true }>;
    const Alert = memo((props: AlertProps) => null);
    const App = () => null;
    const year = (date: Date) => date.getFullYear();
    class Store { constructor(options: Base) {} }
    function connect(options: Base) {}`;
  expect(listSubjects(nodeCompiler(), { setup, source })).toEqual([
    { name: "AlertProps", kind: "type" },
    { name: "Alert", kind: "component" },
    { name: "connect", kind: "component" },
    { name: "Base", kind: "type" },
    { name: "Hidden", kind: "type" },
  ]);
});
