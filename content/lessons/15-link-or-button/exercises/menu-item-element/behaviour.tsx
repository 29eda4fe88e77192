import { check, handler, render } from "exactly-one/checks";
import { MenuItem } from "./answer";

check("With an `href`, it is a link", () => {
  for (const [label, href] of [["Help", "/help"], ["Reload", ""]]) {
    render(<MenuItem label={label} href={href} />)
      .doesNotRender("button")
      .renders("a", { href, label: undefined })
      .shows(label);
  }
});

check("With no `href`, it is a button", () => {
  for (const [label, props] of [["Rename", {}], ["Archive", { href: undefined }]]) {
    render(<MenuItem label={label} {...props} />)
      .doesNotRender("a")
      .renders("button", { label: undefined })
      .shows(label);
  }
});

check("The element gets the other attributes", () => {
  const link = { href: "/help", target: "_blank", rel: "help", id: "help", className: "wide" };
  const button = { type: "submit", disabled: true, form: "order", id: "send", className: "wide" };
  render(<MenuItem label="Help" {...link} />).renders("a", link);
  render(<MenuItem label="Send" {...button} />).renders("button", button);
});

check("The element gets the handlers", () => {
  for (const [tag, props] of [["a", { href: "/help" }], ["button", {}]]) {
    const onClick = handler("onClick");
    render(<MenuItem label="Help" onClick={onClick} {...props} />).renders(tag).fire("onClick");
    onClick.wasCalledOnce();
  }
});

check("The element gets the ref", () => {
  const ref = { current: null };
  render(<MenuItem label="Help" href="/help" ref={ref} />).renders("a", { ref });
  render(<MenuItem label="Send" ref={ref} />).renders("button", { ref });
});

check("The text is `label`, even when children are passed", () => {
  render(<MenuItem label="Help" href="/help">Other</MenuItem>).renders("a").shows("Help");
  render(<MenuItem label="Send">Other</MenuItem>).renders("button").shows("Send");
});
