import ts from "typescript";
import { findNodes, parse } from "../../compiler/syntax";
import { PAGES } from "../../course/content/routes";
import type { AuditFinding } from "../../props/audit";
import { STAND_IN_KEY, type Prop } from "../../props/form";
import type { Finding } from "../../props/model";

/** The builder knows these without being told. */
const KNOWN =
  /^(React|JSX|React(Node|Element)|CSSProperties|Element(Type)?|Component(Type|Props\w*)|\w*Event(Handler)?|(HTML|SVG)\w*Element|Ref|RefObject|Key|Array|ReadonlyArray|Record|Partial|Promise|Date|File|Set|Map|Omit|Pick)$/;

/** The builder cannot see a project's types, so the link declares a stand-in for each. */
function standIns(props: Prop[]): string {
  const types = parse(props.map(({ type }) => `type T = ${type};`).join("\n"));
  const declarations = findNodes(types, ts.isTypeReferenceNode).flatMap(
    ({ typeName, typeArguments = [] }) => {
      if (!ts.isIdentifier(typeName) || KNOWN.test(typeName.text)) return [];
      const parameters = [...typeArguments.keys()].map((at) => `T${at} = unknown`).join(", ");
      const head = typeName.text + (parameters && `<${parameters}>`);
      return [[typeName.text, `type ${head} = { ${STAND_IN_KEY}: "${typeName.text}" };`] as const];
    },
  );
  return [...new Map(declarations).values()].join("\n");
}

/** Adds to each `documented-only` the type that would enforce it, and a link to the builder. */
export async function withEnforcement(findings: Finding[]): Promise<AuditFinding[]> {
  if (!findings.some(({ documented }) => documented)) return findings;
  const { enforce } = await import("../../props/builder");
  const { writeFragment } = await import("../../learner/share/builder-link");
  return findings.map((finding) => {
    const { documented, subject = "" } = finding;
    const stem = subject.replace(/Props$|[^\w]/g, "");
    const name = /^[A-Z]/.test(stem) ? stem : "Component";
    const enforced = documented && enforce(name, documented.props, documented.clause);
    if (!enforced) return finding;
    const spec = { ...enforced.spec, declarations: standIns(documented.props) };
    const builder = PAGES.builder + writeFragment({ spec, output: "never-padding" });
    const pointer =
      "// Only the props of this rule. `exactly-one fix` changes the real type, and keeps the rest.";
    return { ...finding, fix: `${pointer}\n${enforced.source.trim()}`, builder };
  });
}
