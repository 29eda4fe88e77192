import { useEffect, useEffectEvent, useState } from "react";
import type { Pasted } from "@/lib/props/builder";
import { replaceProps } from "@/lib/props/form";
import { plural } from "@/lib/support/text/plural";
import { compiler } from "../editor/compiler";
import type { FormProps } from "./field-message";

export type PasteState =
  | { status: "idle" }
  | { status: "reading"; text: string }
  | { status: "unreadable"; message: string }
  | { status: "read"; name: string; message: string; omissions: string[]; isFaithful: boolean };

const FAILED: Pasted = {
  status: "unreadable",
  message: "The compiler did not answer. Your text is kept: check your connection and try again.",
};

/** Has the worker read a pasted type, and puts its props and rules into the spec as it then stands. */
export function usePaste(
  { spec, onChange }: FormProps,
  onRead: () => void,
): [PasteState, (state: PasteState) => void] {
  const [state, setState] = useState<PasteState>({ status: "idle" });

  // What was said of a paste does not hold for the example or link that takes its place.
  if (state.status === "read" && state.name !== spec.name) setState({ status: "idle" });

  const apply = useEffectEvent((pasted: Pasted) => {
    if (pasted.status === "unreadable") return setState(pasted);
    const { spec: read, summary, omissions, roundTrip } = pasted;
    // A plain interface says nothing against the rules that the reader has stated.
    const { rules: kept } = read.rules.length > 0 ? { rules: [] } : replaceProps(spec, read.props);
    const lost = spec.rules.length - kept.length;
    const removed = `Removed ${plural(lost, "earlier rule")}. Back undoes this.`;
    const name = read.name || spec.name;
    onChange(
      { ...read, name, rules: [...read.rules, ...kept] },
      { reason: "Before you pasted a type" },
    );
    const message = [summary, roundTrip?.message, lost > 0 && removed].filter(Boolean).join(" ");
    setState({
      status: "read",
      name,
      message,
      omissions,
      isFaithful: roundTrip?.isFaithful ?? true,
    });
    onRead();
  });

  useEffect(() => {
    if (state.status !== "reading") return;
    const { text } = state;
    const controller = new AbortController();
    const { signal } = controller;
    void compiler
      .runSteps(
        { text, priority: "typing", signal },
        (api, id) => api.stepPaste(id, text),
        () => undefined,
      )
      .catch(() => FAILED)
      .then((pasted) => signal.aborted || apply(pasted));
    return () => controller.abort();
  }, [state]);

  return [state, setState];
}
