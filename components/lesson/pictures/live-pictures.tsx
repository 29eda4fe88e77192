import { useMemo, useState, type ReactNode } from "react";
import { drawStates, propsInRule } from "@/lib/course/pictures/states";
import type { Drawn, Narrowing, Step } from "@/lib/course/pictures/types";
import { compiler } from "../../editor/compiler";
import { TruthTable } from "../../truth-table/truth-table";
import type { BuiltExample, BuiltPicture } from "../build-example";
import type { ExampleState } from "../use-example";
import { NarrowingDiagram } from "./narrowing-diagram";
import { StatesDiagram } from "./states-diagram";
import { Stepper } from "./stepper";
import { TableToggle } from "./table-toggle";
import { usePicture } from "./use-picture";

interface StateProps {
  state: ExampleState;
}

function LiveStepper({ state, subject, drawn }: StateProps & BuiltPicture<Step[]>): ReactNode {
  const { snippet } = state.editor;
  const { picture: steps = [], ...frame } = usePicture(state, drawn, (job) =>
    compiler.runSteps(job, (api, id) => api.stepUnfolding(id, { snippet, subject })),
  );
  // A reader who is looking at the result goes on seeing it, however many steps an edit makes.
  const [index, setIndex] = useState(1);
  const last = steps.length - 1;
  const onMove = (next: number): void => setIndex(next === last ? Infinity : next);
  return (
    <Stepper
      subject={subject}
      steps={steps}
      index={Math.min(index, last)}
      onMove={onMove}
      {...frame}
    />
  );
}

function LiveNarrowing({ state, subject, drawn }: StateProps & BuiltPicture<Narrowing>): ReactNode {
  const { snippet } = state.editor;
  const { picture, ...frame } = usePicture(state, drawn, (job) =>
    compiler.run<Drawn<Narrowing>>(job, (api) => api.traceNarrowing(snippet, subject)),
  );
  return picture && <NarrowingDiagram subject={subject} narrowing={picture} {...frame} />;
}

type LiveStatesProps = StateProps & NonNullable<BuiltExample["table"]> & { sensible: string };

function LiveStates({ state, subject, vary, result, sensible }: LiveStatesProps): ReactNode {
  const request = { snippet: state.editor.snippet, subject, vary };
  const named = useMemo(() => propsInRule(sensible, result), [result, sensible]);
  const built = useMemo(() => drawStates(result, sensible, named), [result, sensible, named]);
  const { picture = [], ...frame } = usePicture(state, built, async (job) =>
    drawStates(
      await compiler.runSteps(job, (api, id) => api.stepTable(id, request)),
      sensible,
      named,
    ),
  );
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <StatesDiagram subject={subject} states={picture} {...frame} />
      <TableToggle onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        {isOpen && state.table && <TruthTable {...state.table} />}
      </TableToggle>
    </>
  );
}

/** Whatever pictures an example asks for, following its editor. */
export function LivePictures({ state }: StateProps): ReactNode {
  const { pictures, table } = state.example;
  const { steps, narrowing, sensible } = pictures ?? {};
  return (
    <>
      {steps && <LiveStepper state={state} {...steps} />}
      {narrowing && <LiveNarrowing state={state} {...narrowing} />}
      {sensible && table && <LiveStates state={state} {...table} sensible={sensible} />}
    </>
  );
}
