import { check, expect, handler, render } from "exactly-one/checks";
import { useContext } from "react";
import { Tabs, TabsContext } from "./answer";

// A child that reads the context, as a real tab would.
function Tab() {
  const state = useContext(TabsContext);
  expect(state !== null, "a child to find the pair in `TabsContext`", "it found `null`");
  const [tab, onSelect] = state;
  return <button onClick={() => onSelect("team")}>Open tab: {tab}.</button>;
}

const tabs = (tab, onSelect) => <Tabs tab={tab} onSelect={onSelect}><Tab /></Tabs>;

check("The children are rendered", () => {
  render(<Tabs tab="billing" onSelect={handler("onSelect")}>Your invoices</Tabs>).shows("Your invoices");
});

check("The context contains the tab", () => {
  for (const tab of ["billing", ""]) {
    render(tabs(tab, handler("onSelect"))).shows(`Open tab: ${tab}.`);
  }
});

check("The context's function selects a tab", () => {
  const onSelect = handler("onSelect");
  const button = render(tabs("billing", onSelect)).renders("button");
  onSelect.wasNotCalled();
  button.fire("onClick").shows("Open tab: billing.");
  onSelect.wasCalledOnce("team");
});

check("The context updates when either prop changes", () => {
  const [onSelect, newHandler] = [handler("onSelect"), handler("newHandler")];
  const view = render(tabs("billing", onSelect));
  view.update(tabs("usage", onSelect)).shows("Open tab: usage.");
  view.update(tabs("usage", newHandler)).renders("button").fire("onClick");
  newHandler.wasCalledOnce("team");
});
