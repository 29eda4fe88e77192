import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { checkSnippet } from "./problems";
import { nodeCompiler } from "../../compiler/node-compiler";
import { explainLines, explainSources } from "./fixtures/explain-lines";

const SETUP = readFileSync(new URL("fixtures/components.txt", import.meta.url), "utf8");
const NOT_BOTH = "Pass either `src` or `file`, not both.";
const NO_SOURCE = "Pass one of `src` or `file`.";
const sending = (stage, when = "first") =>
  `\`sent\` exists only when \`stage\` is "sending". Check \`${stage} === "sending"\` ${when}.`;
const SENDING = sending("upload.stage");

const RULES = [
  [`<Image src="a" file={file} />`, NOT_BOTH],
  [`<Pay />`, "Pass one of `iban`, `card` or `wallet`."],
  [`<Editor mode="edit" />`, 'With `mode="edit"`, `onSave` is required.'],
  [`<Atlas lat={1} />`, "`lat` and `lng` must be passed together. Add `lng`."],
  [`<Atlas lng={1} zoom={2} />`, "`lat` and `lng` must be passed together. Add `lat`."],
  [`<Image />`, NO_SOURCE],
  [`<Pay iban="a" wallet="b" />`, "Pass either `iban` or `wallet`, not both."],
  [`<Pay iban="a" card="c" wallet="b" />`, "Pass only one of `iban`, `card` or `wallet`."],
  [`<Button primary danger />`, "Pass either `primary` or `danger`, not both."],
  [`<Chip soft loud />`, "Pass either `soft` or `loud`, not both."],
  [`<Contact />`, "Pass at least one of `email` or `phone`."],
  [`<Checkout />`, "Pass one of `iban`, `card` with `cvc`, or `wallet`."],
  [`<Checkout card="c" />`, "`card` and `cvc` must be passed together. Add `cvc`."],
  [
    `<Field value="a" onChange={(value) => value} name="b" />`,
    "Pass either `value` with `onChange`, or `name`, not both.",
  ],
  [`<Field value="a" name="b" />`, "Pass either `value` with `onChange`, or `name`, not both."],
  [`<Editor />`, 'Pass either `mode="view"`, or `mode="edit"` with `onSave`.'],
  [
    `const Lone = (_: { mode: "edit"; onSave(): void } | { mode?: never; onSave?: never }) => null; <Lone mode="edit" />`,
    'With `mode="edit"`, `onSave` is required.',
  ],
  [
    `enum Kind { A, B } const Enum = (_: { kind: Kind.A } | { kind: Kind.B; size: number }) => null; <Enum kind={Kind.B} />`,
    "With `kind={Kind.B}`, `size` is required.",
  ],
  [`<Image file={file} src="a" />`, NOT_BOTH],
  [`<Editor mode="view" onSave={act} />`, 'With `mode="view"`, `onSave` is not allowed.'],
  [
    `<Banner text="a" tone="info" onRetry={act} />`,
    'With `tone="info"`, `onRetry` is not allowed.',
  ],
  [
    `<Banner text="a" tone="error" onDismiss={act} />`,
    'With `tone="error"`, `onRetry` is required and `onDismiss` is not allowed.',
  ],
  [`<Banner text="a" onRetry={act} />`, '`onRetry` requires `tone="error"`. Add `tone="error"`.'],
  [`<Note onSave={act} />`, '`onSave` requires `mode="edit"`. Add `mode="edit"`.'],
  [`<Panel onFold={act} />`, "`onFold` requires `foldable`. Add `foldable`."],
  [`<Panel foldable />`, "With `foldable`, `onFold` is required."],
  [`<Link target="_blank" />`, "`target` requires `href`. Add `href`."],
  [
    `<Heading variant="hero" size="s" />`,
    '`variant="hero"` and `size="s"` do not match the same member of the union. Set `variant` to "plain", or set `size` to "l".',
  ],
  [
    `<Photo src="a" file={file} lat={1} />`,
    `${NOT_BOTH} \`lat\` and \`lng\` must be passed together. Add \`lng\`.`,
  ],
  [`<Figure src="a" file={file} />`, `${NOT_BOTH} Also add \`alt\`.`],
  [
    `<Editor mode={flag ? "view" : "edit"} />`,
    '`mode` may be "view" or "edit" here, so the other props must be valid for each value. With `mode="edit"`, `onSave` is required. Check `mode` first, and handle each value separately.',
  ],
  [
    `<Image src={maybe} file={flag ? file : undefined} />`,
    "`src` and `file` could both have a value here, or both be `undefined`. Check which one has a value, and pass only that one.",
  ],
  [`<Figure src="a" />`, "`alt` is required, so add it."],
  [`<Banner tone={flag ? "info" : "success"} />`, "`text` is required, so add it."],
  [
    `<Many chosen={["a"]} />`,
    "The type that you passed for `chosen` requires `many`. Add `many`. Otherwise, `chosen` must be `string`.",
  ],
  [`<Chart kind="bar" data={["a"]} />`, 'With `kind="bar"`, `data` must be `number[]`.'],
];

const JSX = [
  [`<Card html="a">Hello</Card>`, "Pass either `children` or `html`, not both."],
  [`<Card html="a"><b /> and <i /></Card>`, "Pass either `children` or `html`, not both."],
  [`<Card>{/* nothing */}</Card>`, "Pass one of `children` or `html`."],
  [
    `<Dialog aria-label="a" aria-labelledby="b" />`,
    "Pass either `aria-label` or `aria-labelledby`, not both.",
  ],
  [`<Image key="k" data-test="t" src="a" file={file} />`, NOT_BOTH],
  [
    `<Action as="a" className="c" onClick={(event) => event}>Go</Action>`,
    'With `as="a"`, `href` is required.',
  ],
  [`<Action href="/" id="i" />`, '`href` requires `as="a"`. Add `as="a"`.'],
  [
    `<Input value="a" defaultValue="b" onChange={(event) => event} style={{ position: "fixed" }} />`,
    "Pass either `value` or `defaultValue`, not both.",
  ],
  [
    `<List items={[{ id: 1 }]} labelKey="id" render={() => null} />`,
    "Pass either `render` or `labelKey`, not both.",
  ],
  [`<List items={[1]} />`, "Pass one of `render` or `labelKey`."],
  [`const Memo = memo(Image); <Memo src="a" file={file} />`, NOT_BOTH],
  [`const Ref = forwardRef<HTMLElement, Source>(() => null); <Ref />`, NO_SOURCE],
  [`const Typed: FC<Source> = () => null; const ui = { Typed }; <ui.Typed />`, NO_SOURCE],
  [`class Old extends Component<Source> {} <Old src="a" file={file} />`, NOT_BOTH],
  [
    `const Fest = (_: ExclusifyUnion<Target>) => null; <Fest href="/" onClick={act} />`,
    "Pass either `href` or `onClick`, not both.",
  ],
  [
    `const Fest = (_: RequireAllOrNone<{ from: number; to: number; step: number }>) => null; <Fest to={1} />`,
    "`from`, `to` and `step` must be passed together. Add `from` and `step`.",
  ],
];

const PLACES = [
  `load({ src: "a", file })`,
  `load(({ src: "a", file }), 2)`,
  `new Player({ src: "a", file })`,
  `class Loud extends Player { constructor() { super({ src: "a", file }); } }`,
  `const api = flag ? { load } : undefined; api?.load({ src: "a", file })`,
  `const source: Source = { src: "a", file }`,
  `const source: Source | null = { src: "a", file } as const`,
  `let source: Source; source = { src: "a", file }`,
  `const box: { source?: Source } = {}; box.source = { src: "a", file }`,
  `const source: Source = flag ? { src: "a" } : { src: "a", file }`,
  `function make(): Source { return { src: "a", file }; }`,
  `async function make(): Promise<Source> { return { src: "a", file }; }`,
  `(last?: Source) => { const source: Source = last ?? { src: "a", file }; }`,
  `const make = (): Source => ({ src: "a", file })`,
  `const make: () => Source = () => ({ src: "a", file })`,
  `function show(source: Source = { src: "a", file }) {}`,
  `class Holder { source: Source = { src: "a", file }; }`,
  `({ src: "a", file }) satisfies Source`,
  `const all: Source[] = [{ src: "a" }, { src: "a", file }]`,
  `const all: Source[] = []; all.push({ src: "a" }, { src: "a", file })`,
  `const byName: Record<string, Source> = { cat: { src: "a", file } }`,
  `<Gallery title="t" cover={{ src: "a", file }} />`,
  `<Gallery title="t" cover={{ file }} more={[{ src: "a", file }]} />`,
  `const keep = <T extends Source>(source: T) => source; keep({ src: "a", file })`,
].map((line) => [line, NOT_BOTH]);

const ODD_KEYS = [
  ['const x: { "a`b": number } | { c: number } = {}', "Pass one of `a\\u0060b` or `c`."],
  [
    `const x: { __id: number; name?: never } | { name: string; __id?: never } = { __id: 1, name: "a" }`,
    "Pass either `__id` or `name`, not both.",
  ],
];

const SPREADS = [
  [
    `const rest = { file }; <Image src="a" {...rest} />`,
    `${NOT_BOTH} \`file\` comes from \`rest\`.`,
  ],
  [
    `const rest = { file }; load({ src: "a", ...rest })`,
    `${NOT_BOTH} \`file\` comes from \`rest\`.`,
  ],
  [
    `const both = { src: "a", file }; load(both)`,
    `${NOT_BOTH} \`src\` and \`file\` come from \`both\`.`,
  ],
  [`<Image src="a" {...(flag && { file })} />`, `${NOT_BOTH} \`file\` may come from a spread.`],
  [`<Image src="a" {...(flag ? { file } : {})} />`, `${NOT_BOTH} \`file\` may come from a spread.`],
  [
    `(props: Source) => <Image {...props} src="a" />`,
    "`props` may be the union member with `file`, which does not allow `src`. Remove that member from the type of `props`, for example with `Exclude`.",
  ],
  [
    `(props: { src?: string; file?: Blob }) => <Image {...props} />`,
    "`src` and `file` are optional in the type of `props`, so it could have both or neither. Make that type a union, or check which props it has and pass only a valid combination.",
  ],
  [
    `(props: Source) => <Photo {...props} lat={1} />`,
    "`lat` and `lng` must be passed together. Add `lng`.",
  ],
  [
    `(props: { max?: number }) => <Select options={[1]} multiple {...props} />`,
    "`max` may be missing from `props`, but it is required here. Check `props.max !== undefined`, and then pass `max` explicitly, after the spread.",
  ],
  [
    `(rest: ComponentProps<"button">) => <Editor {...rest} mode="edit" />`,
    'With `mode="edit"`, `onSave` is required.',
  ],
];

const OVERLOADS = [
  [`<Badge label="a" icon="b" />`, "Pass either `label` or `icon`, not both."],
  [`<Badge key="k" />`, "Pass one of `label` or `icon`."],
  [`<Price amount={1} free />`, "Pass either `amount` or `free`, not both."],
  [`<Select options={[1]} multiple />`, "With `multiple`, `max` is required."],
  [`<Select options={[1]} max={2} />`, "`max` requires `multiple`. Add `multiple`."],
  [`Badge({ label: "a", icon: "b" })`, "Pass either `label` or `icon`, not both."],
  [
    `<Select options={[{ id: 1 }]} multiple value={[{ id: 1 }]} />`,
    "With `multiple`, `max` is required.",
  ],
  [`pin(1, {})`, "Pass one of `line` or `anchor`."],
  [`Editor({ mode: "edit" })`, 'With `mode: "edit"`, `onSave` is required.'],
  [
    `(props: { label: string } | { icon: string }) => <Badge {...props} />`,
    '`props` is a union, and no single overload accepts it. Narrow it first, with `"label" in props`.',
  ],
];

const READS = [
  [
    `({ src }: Source) => <Plain title={src} />`,
    "`src` is `undefined` when `file` is passed. Check `src !== undefined` first.",
  ],
  [`(upload: Upload) => upload.sent`, SENDING],
  [`(upload?: Upload) => upload?.sent`, sending("upload?.stage")],
  [`(upload: Upload) => upload["sent"]`, SENDING],
  [`<T extends Upload>(upload: T) => upload.sent`, SENDING],
  [`(upload: PaddedUpload) => upload.sent.toFixed()`, SENDING],
  [`(upload: PaddedUpload) => Math.round(upload.sent)`, SENDING],
  [`({ stage, sent }: PaddedUpload) => sent + 1`, sending("stage")],
  [
    `({ sent }: PaddedUpload) => sent + 1`,
    '`sent` exists only when `stage` is "sending". Check `sent !== undefined` first.',
  ],
  [
    `(props: Fold) => props.onFold()`,
    "`onFold` exists only when `foldable` is `true`. Check `props.foldable === true` first.",
  ],
  [
    `(source: Source) => source.file.size`,
    "`file` is `undefined` when `src` is passed. Check `source.file !== undefined` first.",
  ],
  [
    `(target: Target) => target.href`,
    '`href` exists only in some members of this union. Check `"href" in target` first.',
  ],
  [
    `(upload: Upload | { stage: "done"; sent: number }) => upload.sent`,
    '`sent` exists only when `stage` is "sending" or "done". Check `upload.stage === "sending" || upload.stage === "done"` first.',
  ],
  [
    `(upload: { stage: "queued" } | { stage: "sending"; sent?: number }) => upload.sent`,
    `${SENDING} Even then, \`sent\` may be \`undefined\`.`,
  ],
  [`({ sent }: Upload) => sent`, sending("props.stage", "before you destructure `sent`")],
  [
    `(upload: Upload) => { const { sent } = upload; }`,
    sending("upload.stage", "before you destructure `sent`"),
  ],
];

const UNEXPLAINED = [
  `<Image src={1} />`,
  `<Image src={1} file={file} />`,
  `<Image scr="a" />`,
  `<Image src="a" file={file} colour="red" />`,
  `<Figure src="a" alt="a" width="wide" />`,
  `<Figure alt="a" width="wide" />`,
  `<Editor mode="edti" />`,
  `<Editor mode="edit" onSave="save" />`,
  `<Atlas lat="north" />`,
  `<Button primary={false} />`,
  `<Plain />`,
  `<Plain title="a" colour="red" />`,
  `<Plain title="a">Hello</Plain>`,
  `<Badge label={1} />`,
  `<Badge lable="a" />`,
  `<Select options={1} multiple />`,
  `<Gallery cover={{ src: "a", file }} />`,
  `<Missing src="a" />`,
  `<div colour="red" />`,
  `const Open = (_: Target & { title: string }) => null; <Open href="/" onClick={act} />`,
  `const mixed: ({ label: string; open?: true } | { size: number; label?: undefined }) & Point = { open: true, size: 1, lat: 2 }`,
  `load()`,
  `load("a")`,
  `load([])`,
  `load({ src: "a", file }, "twice")`,
  `load({ src: "a", file }, 1, 2)`,
  `pin(true, { line: 1 })`,
  `const node: ReactNode = {}`,
  `const when: Date | RegExp = {}`,
  `const count: number = "one"`,
  `(upload: Upload) => upload.snet`,
  `(upload: Upload) => upload.stage === "queued" && upload.sent`,
  `(upload?: Upload) => upload.stage`,
  `(props: { title?: string }) => props.title.length`,
  `(value: string | string[]) => value.join()`,
  `(node: HTMLInputElement | HTMLDivElement) => node.value`,
  `(upload: PaddedUpload) => parseInt(upload.sent)`,
];

const EXAMPLES = [...RULES, ...JSX, ...PLACES, ...ODD_KEYS, ...SPREADS, ...OVERLOADS, ...READS];

describe.each([false, true])(
  "with exactOptionalPropertyTypes: %s",
  (exactOptionalPropertyTypes) => {
    const undefinedFile = `<Image src="a" file={undefined} />`;
    const lines = [...EXAMPLES.map(([line]) => line), ...UNEXPLAINED, undefinedFile];
    let errors;
    beforeAll(() => {
      errors = explainLines(SETUP, lines, { exactOptionalPropertyTypes });
    });
    const sentencesOf = (line) => [
      ...new Set(errors[lines.indexOf(line)].map(({ explanation }) => explanation?.sentence)),
    ];

    test.each(EXAMPLES)("explains %s", (line, sentence) => {
      expect(sentencesOf(line)).toEqual([sentence]);
    });

    test.each(UNEXPLAINED)("says nothing about the error in %s", (line) => {
      expect(sentencesOf(line)).toEqual([undefined]);
    });

    test("gives each way out as a fix", () => {
      const fixesOf = (line) => errors[lines.indexOf(line)][0].explanation.fixes;
      expect(fixesOf(`<Photo src="a" file={file} lat={1} />`)).toEqual([
        { kind: "props", add: ["lng"], remove: ["file"], set: [], retype: [] },
        { kind: "props", add: ["lng"], remove: ["src"], set: [], retype: [] },
      ]);
      expect(fixesOf(`<Note onSave={act} />`)).toEqual([
        { kind: "props", add: [], remove: [], set: [{ key: "mode", value: '"edit"' }], retype: [] },
      ]);
      expect(fixesOf(`(upload: Upload) => upload.sent`)).toEqual([
        { kind: "check", condition: 'upload.stage === "sending"' },
      ]);
    });

    test("counts an undefined prop as passed only when the compiler does", () => {
      const sentence = `${NOT_BOTH} \`file\` counts as passed even when it is \`undefined\`.`;
      expect(sentencesOf(undefinedFile)).toEqual(exactOptionalPropertyTypes ? [sentence] : []);
    });
  },
);

test("never throws on half-typed code", () => {
  const lines = [
    `<Gallery title="t" cover={{ src: "a", file, ...rest, [key]: 1, go() {} }}>a{b}</Gallery>`,
    `({ stage = 1, sent: { a }, ...rest }: Upload) => pin(1, { line: rest?.sent["x"] } satisfies Source)`,
  ];
  const types = SETUP.split("\n")
    .filter((line) => /^type (Source|Upload) |function (Gallery|pin)|const file/.test(line))
    .join("\n");
  const halves = lines.flatMap((line) =>
    [...line.matchAll(/[^\w ]/g)].map(({ index }) =>
      index % 2 === 0 ? line.slice(0, index + 1) : line.slice(0, index) + line.slice(index + 1),
    ),
  );
  const errors = explainSources(halves.map((half) => `${types}\n${half}`));
  expect(errors.flat().length).toBeGreaterThan(halves.length);
});

test("reaches a problem, also past hidden setup", () => {
  const snippet = {
    setup: "type Source = { src: string } | { file: Blob };\n",
    source: "const source: Source = {};",
  };
  expect(checkSnippet(nodeCompiler(), snippet).problems).toMatchObject([
    { line: 1, explanation: NO_SOURCE },
  ]);
});
