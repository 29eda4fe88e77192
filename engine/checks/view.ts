import type { ReactElement } from "react";
import { code, describeProp, describeProps, isSame, quote } from "./describe";
import { expectThat, Mismatch, setSituation } from "./failure";
import { createRoot, type Root } from "./renderer";
import { containsText } from "./text";
import {
  elementsIn,
  outlineOf,
  rawText,
  shownChildren,
  textOf,
  type ElementNode,
  type Props,
} from "./tree";

const EVENT = { preventDefault() {}, stopPropagation() {}, target: {}, currentTarget: {} };

/** What was rendered, or one element of it. Each method fails the check unless it holds. */
export class View {
  constructor(
    private readonly root: Root,
    private readonly node: ElementNode,
  ) {}

  get props(): Props {
    return this.node.props;
  }

  private get where(): string {
    return this.node.type ? ` in the ${code(this.node.type)}` : "";
  }

  private expectText(holds: boolean, expected: string): this {
    const text = textOf(this.node);
    expectThat(holds, expected, () => `got ${text ? quote(text) : "no text"}`);
    return this;
  }

  /** With no argument, any text will do. */
  shows(text?: string | number): this {
    if (text === undefined)
      return this.expectText(textOf(this.node) !== "", `some text${this.where}`);
    const wanted = `the text${this.where} to contain ${quote(String(text))}`;
    return this.expectText(containsText(textOf(this.node), text), wanted);
  }

  doesNotShow(text: string | number): this {
    const wanted = `the text${this.where} not to contain ${quote(String(text))}`;
    return this.expectText(!containsText(textOf(this.node), text), wanted);
  }

  /** Each part is some text, or an element written as `<Name>`. */
  showsInOrder(first: string, second: string): this {
    const outline = outlineOf(this.node);
    const name = (part: string): string =>
      part.startsWith("<") ? code(part.slice(1, -1)) : quote(part);
    const isInOrder =
      outline.includes(first) && outline.indexOf(first) < outline.lastIndexOf(second);
    expectThat(
      isInOrder,
      `${name(first)} and then ${name(second)}`,
      () => "they are not shown in that order",
    );
    return this;
  }

  private all(type: string): ElementNode[] {
    const [, name, value] = /^\[(.+)="(.*)"\]$/.exec(type) ?? [];
    return elementsIn(this.node).filter((element) =>
      name ? element.props[name] === value : element.type === type,
    );
  }

  /** Exactly one `Name`, `tag` or `[attribute="value"]`, with at least these props. Gives its view. */
  renders(type: string, props: Props = {}): View {
    const [found, ...others] = this.all(type);
    if (!found || others.length > 0) {
      const got = found ? others.length + 1 : "none";
      throw new Mismatch(`expected one ${code(type)}${this.where}, but got ${got}`);
    }
    for (const [name, value] of Object.entries(props)) {
      const describe = (held: unknown): string =>
        held === undefined ? `no ${code(name)}` : code(describeProp(name, held));
      const expected = `${code(type)} to get ${describe(value)}`;
      expectThat(
        isSame(value, found.props[name]),
        expected,
        () => `it got ${describe(found.props[name])}`,
      );
    }
    return new View(this.root, found);
  }

  doesNotRender(...types: string[]): this {
    for (const type of types) {
      const { length } = this.all(type);
      expectThat(
        length === 0,
        `no ${code(type)}${this.where}`,
        () => `got ${length === 1 ? "one" : length}`,
      );
    }
    return this;
  }

  /** None of these props has this value. */
  lacks(props: Props): this {
    for (const [name, value] of Object.entries(props)) {
      const expected = `${code(this.node.type)} not to get ${code(describeProp(name, value))}`;
      expectThat(!isSame(value, this.props[name]), expected, () => "it did");
    }
    return this;
  }

  /** As a screen reader would call it: `aria-labelledby` wins over `aria-label`, and that over text. */
  isNamed(name: string): this {
    const { "aria-labelledby": id, "aria-label": label } = this.props;
    const source = id ? elementsIn(this.root.tree).find(({ props }) => props.id === id) : undefined;
    const got = source
      ? shownChildren(source).map(rawText).join("")
      : id
        ? undefined
        : (label ?? textOf(this.node));
    expectThat(
      got === name,
      `${code(this.node.type)} to have the accessible name ${quote(name)}`,
      () =>
        got === undefined
          ? `it got ${code(describeProp("aria-labelledby", id))}, which takes priority`
          : `its name is ${quote(String(got))}`,
    );
    return this;
  }

  /** Calls one of this element's handlers, as an event would. */
  fire(prop: string, ...values: unknown[]): this {
    const listener = this.node.props[prop];
    if (typeof listener !== "function") {
      throw new Mismatch(`expected ${code(this.node.type)} to get a function as ${code(prop)}`);
    }
    return this.act(() => listener(...(values.length > 0 ? values : [EVENT])));
  }

  /** Runs the action, and then the renders that it causes. */
  act(action: () => void): this {
    action();
    this.root.settle();
    return this;
  }

  /** Renders again with other props, keeping all state. */
  update(element: ReactElement<Props>): this {
    setSituation(`After a change to ${describeProps(element.props)}`);
    this.root.render(element);
    return this;
  }
}

export function render(element: ReactElement<Props>): View {
  setSituation(`With ${describeProps(element.props)}`);
  const root = createRoot();
  root.render(element);
  return new View(root, root.tree);
}
