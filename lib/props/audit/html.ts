import { createHash } from "node:crypto";
import { describeUnconfirmed } from "../messages";
import { listEvidence } from "../messages";
import { FINDING_KINDS, FINDINGS, type Rule, type RuleRow } from "../model";
import { SCRIPT, STYLE } from "./html-assets";
import { describeTotals, splitCode, witnessLabel } from "./summary";
import type { Audit, AuditedComponent, AuditFinding } from "./types";

class Markup {
  constructor(readonly text: string) {}
}
type Part = Markup | string | number | false | undefined | Part[];

function render(part: Part): string {
  if (Array.isArray(part)) return part.map(render).join("");
  if (part instanceof Markup) return part.text;
  return part === false || part === undefined
    ? ""
    : String(part).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

/** Whatever is put into the template is escaped, unless it came from another. */
function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.map((text, at) => text + render(parts[at])).join(""));
}

const prose = (text: string): Part =>
  splitCode(text).map((part, at) => (at % 2 ? markup`<code>${part}</code>` : part));
const listing = (code: string): Markup => markup`<pre><code>${code}</code></pre>`;

function row({ passed, inline, variable }: RuleRow): Markup {
  const cell = (compiles: boolean): Markup =>
    compiles ? markup`<td class="yes">✓ compiles</td>` : markup`<td class="no">✗ rejected</td>`;
  const second = variable && !inline ? markup`<td class="leak">! leaks</td>` : cell(variable);
  const label = passed.length > 0 ? markup`<code>${passed.join(", ")}</code>` : "none of them";
  return markup`<tr><th scope="row">${label}</th>${cell(inline)}${second}</tr>`;
}

function rule({ sentences, enforcement, table: { base, rows, isComplete } }: Rule): Markup {
  return markup`<section><h3>Rule</h3>
${sentences.map((sentence) => markup`<p>${prose(sentence)}</p>`)}
<p class="quiet">${prose(enforcement)}</p>
<table><thead><tr><th scope="col">Passed</th><th scope="col">Written directly</th><th scope="col">In a variable</th></tr></thead><tbody>${rows.map(row)}</tbody></table>
${base.length > 0 && markup`<p class="quiet">Every row also passes <code>${base.join(", ")}</code>.</p>`}
${!isComplete && markup`<p class="quiet">The table shows only some of the combinations.</p>`}</section>`;
}

function finding(found: AuditFinding, site: string): Markup {
  const { kind, isNote, isKnown, message, witness, fix, builder, learn, evidence, lesson } = found;
  return markup`<section class="${isNote ? "note" : "finding"}">
<h3>${isNote ? "Note" : "Finding"} · ${FINDINGS[kind].title}${isKnown && " · In the baseline"}</h3>
<p>${prose(message)}</p>${evidence && listing(listEvidence(evidence))}
${witness && markup`<p class="quiet">${witnessLabel(found)}</p>${listing(witness)}`}
${fix && markup`<details><summary>A type that enforces the rule</summary>${listing(fix)}</details>`}
<p class="quiet">${learn && markup`<a href="${site + learn}">Learn more</a>`}${lesson && markup` · <a href="${site + lesson.path}">Lesson: ${lesson.title}</a>`}${builder && markup` · <a href="${site + builder}">Open in the builder</a>`}</p></section>`;
}

function article(component: AuditedComponent, site: string): Markup {
  const { name, aliases, file, line, rules, findings, unconfirmed, failure } = component;
  const tags = [
    "all",
    ...(rules.length > 0 ? ["rules"] : []),
    ...findings.flatMap(({ kind }) => ["findings", kind]),
  ];
  const words = [
    name,
    ...aliases,
    file,
    ...[...rules, ...findings].flatMap(({ props }) => props),
    ...findings.map(({ kind }) => kind),
  ];
  const remarks = [
    ...unconfirmed.map(describeUnconfirmed),
    ...(failure ? [`Could not be read: ${failure.message}`] : []),
  ];
  const isPlain = rules.length + findings.length + remarks.length === 0;
  return markup`<article class="${isPlain && "plain"}" data-tags="${tags.join(" ")}" data-words="${words.join(" ").toLowerCase()}">
<h2>${name}</h2><p class="quiet">${isPlain && "No rules · "}${file}:${line}${aliases.length > 0 && ` · also ${aliases.join(", ")}`}</p>
${remarks.map((text) => markup`<p>${prose(text)}</p>`)}${findings.map((each) => finding(each, site))}${rules.map(rule)}</article>\n`;
}

const hashOf = (text: string): string =>
  `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** One page that needs no other file, and whose policy lets it load none. */
export function auditHtml(audit: Audit, site: string): string {
  const { title, components, unreadable } = audit;
  const kinds = FINDING_KINDS.filter((kind) =>
    components.some(({ findings }) => findings.some((each) => each.kind === kind)),
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}">
<title>The components of ${title}</title><style>${new Markup(STYLE)}</style></head>
<body><main><h1>The components of ${title}</h1>
<p>${describeTotals(audit)}</p>
<p class="quiet">A rule says which props can be passed together. Its table shows whether each combination compiles when it is written directly in JSX, and when it is spread from a variable. A finding is a flaw in a props type: it accepts a wrong call, or rejects a right one. Made by <code>exactly-one audit</code>.</p>
${unreadable.map(({ file, message }) => markup`<p>Could not read <code>${file}</code>: ${prose(message.replace(/[^.?]$/, "$&."))}</p>`)}
<form role="search" hidden><input type="search" name="words" aria-label="Filter by component, prop or file" placeholder="Filter by component, prop or file">
<select name="show" aria-label="Show"><option value="all">All components</option><option value="rules">With rules</option><option value="findings">With findings</option>${kinds.map((kind) => markup`<option value="${kind}">${FINDINGS[kind].title}</option>`)}</select>
<output name="count" class="quiet"></output></form>
${components.map((component) => article(component, site))}</main><script>${new Markup(SCRIPT)}</script></body></html>`
    .text;
}
