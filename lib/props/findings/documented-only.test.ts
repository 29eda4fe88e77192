import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { describeClause } from "../messages";
import { findInSnippet } from "./find-in-file";

const OTHERS = `icon?: string; src?: string; input?: string; open?: boolean; rows?: boolean | number;
  /** @default true */ portal?: boolean;
  /** @default "text" */ variant?: "text" | "outlined" | "filled";
  /** @deprecated */ old?: string;
  as?: "div" | "set";
  look?: "flat" | "gradient" | (string & {});`;

/** A comment on `it`, and the rule that it states. */
const COMMENTS = [
  ["Cannot be used with `icon`.", "`it` cannot be passed with `icon`"],
  ["Mutually exclusive with {@link icon} and `src`.", "`it` cannot be passed with `icon` or `src`"],
  ["The size in pixels, ignored when the `icon` prop is set", "`it` cannot be passed with `icon`"],
  ["If set, `icon` prop is ignored.", "`icon` cannot be passed with `it`"],
  ["Pass either `it` or `src`, not both.", "`it` cannot be passed with `src`"],
  ["Only when `variant` is `outlined`.", '`it` is allowed only with `variant="outlined"`'],
  [
    "A border (only works with variant='outlined' or 'filled')",
    '`it` is allowed only with `variant="outlined"` or `"filled"`',
  ],
  ["A shadow. Only used for the `filled` variant.", '`it` is allowed only with `variant="filled"`'],
  [
    "This only works if variant is `text`.",
    '`it` is allowed only when `variant` is `"text"` or left out',
  ],
  ["Ignored when `look` is not `gradient`.", '`it` is allowed only with `look="gradient"`'],
  ['Ignored if `variant="filled"` is set.', 'with `variant="filled"`, `it` is not allowed'],
  [
    "Only applicable when `portal` is `true`.",
    "`it` is allowed only when `portal` is `true` or left out",
  ],
  [
    "Only when `look` is 'flat' (the default).",
    '`it` is allowed only when `look` is `"flat"` or left out',
  ],
  ["Ignored unless `open` is true.", "`it` requires `open`"],
  ["Only applies when `rows` is `true`.", "`it` requires `rows`"],
  ["If `src` isn't specified, it does nothing.", "`it` requires `src`"],
  ["Requires `icon` and `src` to be set.", "`it` requires `icon` and `src`"],
  ["Shown only if `icon` or `src` is set.", "`it` requires `icon` or `src`"],
  ["Required if `icon` is set.", "`icon` requires `it`"],
  ['Required when `variant` is "filled".', 'with `variant="filled"`, `it` is required'],
  ["The address (required unless src is provided)", "pass at least one of `it` or `src`"],
  ["Either `it` or `src` must be specified.", "pass at least one of `it` or `src`"],
  [
    "Available for `variant`: 'outlined', 'filled'",
    '`it` is allowed only with `variant="outlined"` or `"filled"`',
  ],
  [
    "Available for variant: 'outlined' and 'filled'",
    '`it` is allowed only with `variant="outlined"` or `"filled"`',
  ],
  ["Only applied when `as` is set.", "`it` requires `as`"],
  ['Only applied when `as` is "set".', '`it` is allowed only with `as="set"`'],
  [
    `${"A long story. ".repeat(400)}Cannot be used with \`icon\`.`,
    "`it` cannot be passed with `icon`",
  ],
  ["Also available for `variant`: 'filled'."],
  ["Cannot be used with `missing`."],
  ["Only when `variant` is `missing`."],
  ["Not required if `icon` is set."],
  ["No longer ignored when `icon` is set."],
  ["If `true`, the `input` element is required."],
  ["If `true`, the label is shown only when `open` is set."],
  ["Shown only when open."],
  ["Only used when `icon` fails to load."],
  ["Only valid when `old` is present."],
  ["Takes precedence over `icon`."],
  ["Cannot be used with `icon`. @deprecated"],
  ["Required if `icon` is set. @default 'a'"],
];

test("reads the rule that a comment states, and no other", () => {
  const source = COMMENTS.map(
    ([comment], at) => `export type C${at}Props = {\n/** ${comment} */\nit?: string;\n${OTHERS} };`,
  ).join("\n");
  const findings = findInSnippet(nodeCompiler(), { source });
  const stated = COMMENTS.map(([comment], at) => [
    comment,
    ...findings
      .filter(({ subject }) => subject === `C${at}Props`)
      .map(({ documented }) => describeClause(documented.clause)),
  ]);
  expect(stated).toEqual(COMMENTS);
});

test("a rule that the type enforces is no finding, and one that two comments state is one", () => {
  const source = `
    export type KeptProps = { /** Cannot be used with \`b\`. */ a?: 1; b?: never } | { a?: never; b?: 1 };
    export interface TwiceProps {
      a?: 1; // Cannot be used with \`b\`.
      // Cannot be used with \`a\`.
      b?: 1;
    }`;
  expect(findInSnippet(nodeCompiler(), { source })).toMatchObject([
    { subject: "TwiceProps", props: ["a", "b"] },
  ]);
});

const CARD = `import { Component } from "react";
export type CardProps = {
  closable?: boolean;
  icon?: string;
  /** COMMENT */
  it?: string;
};
declare const theme: { closable: boolean };`;
const destructured = (list) =>
  `export const Card = ({ ${list}, ...rest }: CardProps) => <p {...rest} />;`;
const PLAIN = "export const Card = (props: CardProps) => <p {...props} />;";
const IF_CLOSABLE = "Only used when `closable` is true.";
const NOT_CLOSABLE = /closable=\{false\}/;

test.each([
  ["no default", "Requires `closable`.", PLAIN, /^(?!.*closable).*it=/],
  ["a default that means off", "Requires `icon`.", destructured('icon = ""'), /^(?!.*icon).*it=/],
  ["a flag that is on", "Requires `closable`.", destructured("closable = true"), NOT_CLOSABLE],
  [
    "an unknown one",
    "Requires `closable`.",
    destructured("closable = theme.closable"),
    NOT_CLOSABLE,
  ],
  ["a needed prop", "Requires `icon`.", destructured('icon = "star"')],
  ["a renamed one", "Requires `icon`.", destructured('icon: shown = "star"')],
  ["the required prop", "Required if `icon` is set.", destructured('it = "Close"')],
  ["one of two", "Either `it` or `icon` must be specified.", destructured('icon = "star"')],
  ["a conflict", "Cannot be used with `icon`.", destructured('icon = "star"'), /icon=/],
  ["`defaultProps`", "Requires `icon`.", `${PLAIN} Card.defaultProps = { icon: "star" };`],
  [
    "a class",
    "Requires `icon`.",
    `const defaults = { icon: "star" };
    export class Card extends Component<CardProps> { static defaultProps = defaults; }`,
  ],
  [
    "`??`",
    "Requires `icon`.",
    `export function Card(props: CardProps) { const icon = props.icon ?? "star"; return <p {...props} id={icon} />; }`,
  ],
  [
    "an inner component",
    "Requires `icon`.",
    `${destructured('icon = "star"')} export const Outer = (props: CardProps) => <Card {...props} />;`,
  ],
  [
    "another type's prop",
    "Requires `icon`.",
    `${PLAIN} export const Other = ({ icon = "star" }: { icon?: string }) => <p id={icon} />;`,
    /^(?!.*icon).*it=/,
  ],
])("the example call is wrong despite the defaults in the code: %s", (_, comment, body, call) => {
  const source = `${CARD.replace("COMMENT", comment)}\n${body}`;
  const calls = findInSnippet(nodeCompiler(), { source }).map(({ witness }) => witness);
  expect(calls).toEqual(call ? [expect.stringMatching(call)] : []);
});

test("the rule is worded with the default in the code", () => {
  const source = `${CARD.replace("COMMENT", IF_CLOSABLE)}\n${destructured("closable = true")}`;
  const clauses = findInSnippet(nodeCompiler(), { source }).map((each) => each.documented.clause);
  expect(clauses.map((each) => describeClause(each))).toEqual([
    "`it` is allowed only when `closable` is `true` or left out",
  ]);
});
