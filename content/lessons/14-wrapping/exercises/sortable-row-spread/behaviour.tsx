import { check, expect, handler, render } from "exactly-one/checks";
import { SortableRow } from "./answer";

const row = (dragProps) => <SortableRow title="Milk" moveLabel="Move this item" dragProps={dragProps} />;

check("The handle comes first, and then the title", () => {
  const view = render(row({}));
  view.renders("Handle");
  view.shows("Milk").showsInOrder("<Handle>", "Milk");
  render(<SortableRow title="Tea" moveLabel="Move" dragProps={{}} />).shows("Tea");
});

check("The handle gets the library's attributes", () => {
  const attributes = { tabIndex: 0, role: "button", "aria-describedby": "how", id: "drag-1" };
  render(row(attributes)).renders("Handle", attributes);
  render(row({ draggable: true, title: "Drag" })).renders("Handle", { draggable: true, title: "Drag" });
});

check("The handle gets the library's handlers", () => {
  for (const name of ["onPointerDown", "onKeyDown"]) {
    const listener = handler(name);
    render(row({ [name]: listener })).renders("Handle").fire(name);
    listener.wasCalledOnce();
  }
});

check("The handle is always named by `moveLabel`", () => {
  const label = { "aria-label": "Draggable" };
  const labelledBy = { "aria-labelledby": "library-label" };
  for (const dragProps of [{}, label, labelledBy, { ...label, ...labelledBy }]) {
    render(row(dragProps)).renders("Handle").isNamed("Move this item");
  }
  render(<SortableRow title="Tea" moveLabel="Reorder" dragProps={{}} />).renders("Handle").isNamed("Reorder");
});

check("The library's object is not modified", () => {
  const dragProps = { "aria-label": "Draggable", "aria-labelledby": "library-label" };
  const before = JSON.stringify(dragProps);
  render(row(dragProps));
  const after = JSON.stringify(dragProps);
  expect(after === before, "`dragProps` to stay as it was", `it became \`${after}\``);
});
