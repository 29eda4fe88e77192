import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { findingsIn } from "../../testing/rules";
import { describeClause } from "../messages";

const FOLDER = new URL("fixtures/bodies/", import.meta.url);
const fixture = (name: string) => readFileSync(new URL(`${name}.tsx`, FOLDER), "utf8");

const rulesIn = (source: string) =>
  findingsIn(source).flatMap(({ evidence, clause, documented }) => {
    const rule = evidence && (clause ?? documented?.clause);
    return rule ? describeClause(rule, { mark: String }) : [];
  });

const RULES: Record<string, string[]> = {
  Contact: ['with kind="bare", portrait is not allowed'],
  Emblem: ["pass at most one of photo, glyph or letters"],
  Flyout: ["screenWidth requires keepOnScreen"],
  Gauge: ["bandReading requires bands"],
  Memo: ["fewestLines cannot be passed with lines"],
  NavRow: ["frame and relation each require to"],
  Pager: ["linkPropsFor requires linkAs"],
  PillAction: ['with look="glyph", children is not allowed'],
  PromptBar: ["onOk requires okWord or drawActions"],
  Rail: ['with fold="never", edge is not allowed'],
  Roster: ["with searchable={false}, searchHint is not allowed"],
  Tile: ['onPress is allowed only with use="pick" or "launch"'],
  Token: [
    'clipText is allowed only with mode="clip"',
    'onDismiss is allowed only with mode="dismiss"',
  ],
  ToolKey: ["pass at most one of art or text", 'with behaviour="latch", text is not allowed'],
  Tray: ["without pinned, onPin is not allowed"],
};

// The other fixtures only look as if they had a rule.
it.each(readdirSync(FOLDER).map((file) => file.replace(".tsx", "")))("reads %s", (name) => {
  expect(rulesIn(fixture(name))).toEqual(RULES[name] ?? []);
});

it("says where the prop is read, and links to the lesson on that kind of rule", () => {
  expect(findingsIn(fixture("NavRow"))).toMatchObject([
    {
      kind: "ignored-prop",
      message:
        "`frame` and `relation` have no effect without `to`: they are only read on line 7, inside `if (to)`. Make the type enforce the rule: `frame` and `relation` each require `to`.",
      props: ["frame", "relation", "to"],
      evidence: [{ line: 6, text: "if (to) {" }, { line: 7 }],
      witness: '<NavRow caption="text" frame="text" />;',
      learn: "/pitfalls/prop-is-ignored/",
      lesson: { path: "/learn/dependent-props/" },
    },
  ]);
});

const PROPS = `type Props = { href?: string; target?: string; icon?: string; small?: boolean; large?: boolean; huge?: boolean; kind?: "a" | "b"; type?: string };`;
const withBody = (
  body: string,
  parameter = "{ href, target, icon, small, large, huge, kind, type }",
) =>
  `import { useEffect, useMemo, useState } from "react";
import { Other, format } from "./elsewhere";
${PROPS}
export function Item(${parameter}: Props) {
  ${body}
}`;

describe("finds", () => {
  it.each([
    [
      "return <i className={small ? 's' : large ? 'l' : huge ? 'h' : ''} />;",
      "pass at most one of small, large or huge",
    ],
    [
      "return <i>{href && icon && <a href={href}>{icon}</a>}</i>;",
      "pass icon and href together, or not at all",
    ],
    [
      "return <input>{type === 'search' && icon}</input>;",
      'icon is allowed only with type="search"',
    ],
    [
      "const all = { a: icon, b: null }; return <i>{all[kind ?? 'a']}</i>;",
      'with kind="b", icon is not allowed',
    ],
    [
      "return useMemo(() => (href ? <Other to={format(target)} /> : null), [href, target]) ?? <hr />;",
      "target requires href",
    ],
    [
      "if (href && icon) throw new Error('no'); return <Other a={href} b={icon} />;",
      "pass at most one of icon or href",
    ],
    [
      "if (!href && !icon && !target) throw new Error('no'); return <Other a={[href, icon, target]} />;",
      "pass at least one of href, target or icon",
    ],
    [
      "if ([href, icon, target].filter(Boolean).length > 1) throw new Error('no'); return null;",
      "pass at most one of target, href or icon",
    ],
    [
      "useEffect(() => { if (process.env.NODE_ENV !== 'production' && kind === 'b' && !icon) console.warn('no'); }); return null;",
      'with kind="b", icon is required',
    ],
  ])("%s", (body, rule) => {
    expect(rulesIn(withBody(body))).toEqual([rule]);
  });

  it("two rules on the same two props", () => {
    const body =
      "if (kind === 'a' && !href) throw new Error('no'); return <i>{kind === 'a' && href}</i>;";
    expect(rulesIn(withBody(body))).toEqual([
      'with kind="a", href is required',
      'href is allowed only with kind="a"',
    ]);
  });

  it("one rule where a discriminant's default needs a prop", () => {
    const body = "if ((kind ?? 'a') === 'a' && !href) throw new Error('no'); return null;";
    expect(rulesIn(withBody(body))).toEqual(['when kind is "a" or left out, href is required']);
  });

  it("a spread that overrides another", () => {
    const body = "return <i {...(small && { id: 's' })} {...(large && { id: 'l' })} />;";
    expect(rulesIn(withBody(body))).toEqual(["pass at most one of large or small"]);
  });

  it("keeps the lines of a file whose types do not resolve", () => {
    const [finding] = findingsIn(`import type { Base, Icon } from "ui";
type Props = Base & { icon?: Icon; iconSide?: "left" | "right" };
export const Chip = ({ icon, iconSide, ...rest }: Props) =>
  <b {...rest}>{icon && <i className={iconSide as Icon} />}</b>;`);
    expect(finding?.evidence).toEqual([
      { line: 4, text: "<b {...rest}>{icon && <i className={iconSide as Icon} />}</b>;" },
    ]);
  });
});

describe("is silent when the prop", () => {
  const gated = "return href ? <a target={target} /> : <hr />;";
  it("would otherwise be reported", () => {
    expect(rulesIn(withBody(gated))).toEqual(["target requires href"]);
  });

  it.each([
    ["goes to code that cannot be seen", `format(target); ${gated}`],
    ["seeds state", "useState(href ? target : ''); return <hr />;"],
    [
      "is read in a callback that is made earlier",
      `useEffect(() => format(late)); const late = target; ${gated}`,
    ],
    ["decides a side effect", `if (target) document.title = "x"; ${gated}`],
    [
      "is behind a variable that a callback changes",
      "let on = !!href; format(() => { on = true; }); return <i>{on && target}</i>;",
    ],
    [
      "is behind an object that other code changes",
      "const o = { on: !!href }; format(o); return <i>{o.on && target}</i>;",
    ],
    ["is behind state", "const [on] = useState(false); return <i>{(href || on) && target}</i>;"],
    ["is in a body with syntax that is not modeled", `out: for (;;) break out; ${gated}`],
    [
      "is warned about only in a handler",
      "return <Other a={[href, icon]} on={() => href && icon && console.warn('no')} />;",
    ],
  ])("%s", (_, body) => {
    expect(rulesIn(withBody(body))).toEqual([]);
  });

  it("is forwarded by a spread", () => {
    const body = "return props.href ? <a target={props.target} /> : <Other {...props} />;";
    expect(rulesIn(withBody(body, "props"))).toEqual([]);
  });

  it("may get a default from elsewhere", () => {
    expect(rulesIn(`${withBody(gated)}\nItem.defaultProps = { href: "/" };`)).toEqual([]);
  });

  it("is already ruled out by the type", () => {
    const strict =
      "type Props = { href: string; target?: string } | { href?: never; target?: never };";
    expect(findingsIn(withBody(gated, "{ href, target }").replace(PROPS, strict))).toEqual([]);
  });
});
