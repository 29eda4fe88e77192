import { check, handler, render } from "exactly-one/checks";
import { ToolbarAction } from "./answer";

check("A link is passed on, and is small", () => {
  for (const href of ["/help", ""]) {
    render(<ToolbarAction label="Help" href={href} />)
      .renders("Action", { label: "Help", href, size: "small", onClick: undefined })
      .lacks({ newTab: true });
  }
});

check("`newTab` is passed on", () => {
  render(<ToolbarAction label="Docs" href="/docs" newTab />)
    .renders("Action", { label: "Docs", href: "/docs", newTab: true, size: "small" });
  render(<ToolbarAction label="Docs" href="/docs" newTab={false} />)
    .renders("Action", { href: "/docs" })
    .lacks({ newTab: true });
});

check("A button is passed on, and is small", () => {
  const onClick = handler("onClick");
  const action = render(<ToolbarAction label="Save" onClick={onClick} />)
    .renders("Action", { label: "Save", size: "small", href: undefined, newTab: undefined });
  onClick.wasNotCalled();
  action.fire("onClick");
  onClick.wasCalledOnce();
});
