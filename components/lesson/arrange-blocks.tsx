// Decides when the browser does the work for each part of a lesson. It adds no element to the page.
import { createElement, Fragment, isValidElement, type ReactNode } from "react";
import { HydrateInTurn } from "./hydrate-in-turn";
import { SectionHeading } from "./prose-elements";
import { RestOfLesson } from "./rest-of-lesson";

/** Enough to fill a tall window. */
const PANELS_AT_FIRST = 2;

/** React sends an async component's output as a row of its own, which it decodes only to render it. */
async function DecodeLate({ children }: { children: ReactNode }): Promise<ReactNode> {
  return children;
}

/** `selector` finds the panel's HTML. Its data stays undecoded until its turn comes. */
export function PanelInTurn({
  selector,
  children,
}: {
  selector: string;
  children: ReactNode;
}): ReactNode {
  return (
    <HydrateInTurn kind="panel" selector={selector}>
      <DecodeLate>{children}</DecodeLate>
    </HydrateInTurn>
  );
}

const typeOf = (block: ReactNode): unknown => isValidElement(block) && block.type;
const together = (blocks: ReactNode[]): ReactNode => createElement(Fragment, null, ...blocks);

function holdProse(blocks: ReactNode[], isProse: (block: ReactNode) => boolean): ReactNode {
  const parts: (ReactNode[] | { block: ReactNode })[] = [];
  for (const block of blocks) {
    const last = parts.at(-1);
    if (!isProse(block)) parts.push({ block });
    else if (Array.isArray(last)) last.push(block);
    else parts.push([block]);
  }
  return together(
    parts.map((part) =>
      Array.isArray(part) ? (
        <HydrateInTurn kind="prose">
          <DecodeLate>{together(part)}</DecodeLate>
        </HydrateInTurn>
      ) : (
        part.block
      ),
    ),
  );
}

interface Kinds {
  /** The components that are a panel. */
  panels: unknown[];
  /** Those that may have one inside. */
  callouts: unknown[];
}

/** `content` is what `renderMdx` gave for the lesson at `path`. */
export function arrangeBlocks(
  content: ReactNode,
  path: string,
  { panels, callouts }: Kinds,
): ReactNode {
  const isFragment = isValidElement<{ children: ReactNode }>(content) && content.type === Fragment;
  const blocks = [isFragment ? content.props.children : content].flat().filter(isValidElement);
  const isProse = (block: ReactNode): boolean => ![...panels, ...callouts].includes(typeOf(block));
  let panelCount = 0;
  const cut = blocks.findIndex((block) => {
    if (panels.includes(block.type)) panelCount += 1;
    return panelCount >= PANELS_AT_FIRST && block.type === SectionHeading;
  });
  if (cut < 0) return holdProse(blocks, isProse);
  return (
    <>
      {holdProse(blocks.slice(0, cut), isProse)}
      <RestOfLesson path={path}>
        <DecodeLate>{holdProse(blocks.slice(cut), isProse)}</DecodeLate>
      </RestOfLesson>
    </>
  );
}
