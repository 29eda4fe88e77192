import type { Candidate, Props } from "./candidates";
import type { CompileTest, Property } from "./property";
import { element, variable, without } from "./write-props";

/** Not assignable, a missing prop, and no matching overload. */
const MISMATCH = [2322, 2741, 2769];
const NO_SUCH_PROPERTY = [2339];

const valid = ({ withPhoto, withInitials }: Candidate): Props[] => [withPhoto, withInitials];
const validCalls = (candidate: Candidate): string[] => valid(candidate).map((p) => element(p));
// Both keep the photo's tag or flag, so that neither is rejected merely for the lack of one.
const both = (c: Candidate): Props => ({ ...c.withPhoto, ...c.withInitials, ...c.withPhoto });
const neither = (c: Candidate): Props => without(c.withPhoto, "photo");

export const PROPERTIES: Property[] = [
  {
    id: "both",
    title: "Rejects both",
    meaning: "Writing `photo` and `initials` on one element is an error.",
    test: (c) => ({
      kind: "compile",
      control: validCalls(c),
      rejects: [element(both(c))],
      codes: MISMATCH,
    }),
  },
  {
    id: "neither",
    title: "Rejects neither",
    meaning: "An element with neither of the two props is an error.",
    test: (c) => ({
      kind: "compile",
      control: validCalls(c),
      rejects: [element(neither(c))],
      codes: MISMATCH,
    }),
  },
  {
    id: "variable",
    title: "Rejects both in a spread",
    meaning: "Passing both is an error even when they are spread from a variable.",
    test: (c) => ({
      kind: "compile",
      control: [variable("one", c.withPhoto), variable("both", both(c)), "<Avatar {...one} />;"],
      rejects: ["<Avatar {...both} />;"],
      codes: MISMATCH,
    }),
  },
  {
    id: "destructuring",
    title: "Allows destructuring",
    meaning:
      "You can destructure both props in the parameter list. When one is `undefined`, TypeScript knows that the other is set.",
    test: () => ({
      kind: "compile",
      control: ["const label = ({ name }: AvatarProps): string => name;"],
      accepts: ["const face = ({ photo, initials }: AvatarProps): string => photo ?? initials;"],
      codes: NO_SUCH_PROPERTY,
    }),
  },
  {
    id: "autocomplete",
    title: "Hides the other prop in autocomplete",
    meaning:
      "Once a call with `photo` is complete, the editor stops suggesting `initials`. With overloads, this happens only after the call matches one overload.",
    test: (c) => ({
      kind: "suggest",
      control: [element(c.withInitials)],
      chosen: element(c.withPhoto),
      shared: "size",
      rival: "initials",
    }),
  },
  {
    id: "omit",
    subject: "Unnamed",
    title: "Works after `Omit`",
    meaning:
      "After `Omit` removes `name`, the type still accepts each valid call, and still rejects a call with both props or neither.",
    test: (c: Candidate): CompileTest => {
      const unnamed = (props: Props): string => element(without(props, "name"), "Unnamed");
      return {
        kind: "compile",
        control: [
          'declare function Unnamed(props: Omit<AvatarProps, "name">): null;',
          ...validCalls(c),
        ],
        accepts: valid(c).map(unnamed),
        rejects: [both(c), neither(c)].map(unnamed),
        codes: MISMATCH,
      };
    },
  },
  {
    id: "component-props",
    subject: "Derived",
    title: "Works with `ComponentProps`",
    meaning:
      "The type from `ComponentProps<typeof Avatar>` still accepts each valid call, and still rejects a call with neither prop.",
    test: (c) => ({
      kind: "compile",
      imports: 'import type { ComponentProps } from "react";',
      control: [
        "declare function Derived(props: ComponentProps<typeof Avatar>): null;",
        ...validCalls(c),
      ],
      accepts: valid(c).map((props) => element(props, "Derived")),
      rejects: [element(neither(c), "Derived")],
      codes: MISMATCH,
    }),
  },
  {
    id: "forwarding",
    title: "Accepts a forwarded union",
    meaning:
      "A wrapper that takes the whole union can pass its props to `Avatar` without narrowing them first.",
    test: (c) => ({
      kind: "compile",
      control: [
        variable("one", c.withPhoto),
        "const ForwardOne = (props: typeof one) => <Avatar {...props} />;",
      ],
      accepts: ["const ForwardEither = (props: AvatarProps) => <Avatar {...props} />;"],
      codes: MISMATCH,
    }),
  },
];
