import { check, render } from "exactly-one/checks";
import { Checkout } from "./answer";

check("A pickup gets the desk, and no street", () => {
  for (const desk of [4, 0]) {
    render(<Checkout choice="pickup" nearestDesk={desk} homeStreet="Mill Lane" />)
      .renders("Shipping", { via: "pickup", desk, street: undefined });
  }
});

check("Courier and post each get the street, and no desk", () => {
  for (const via of ["courier", "post"]) {
    for (const street of ["Mill Lane", ""]) {
      render(<Checkout choice={via} nearestDesk={4} homeStreet={street} />)
        .renders("Shipping", { via, street, desk: undefined });
    }
  }
});

check("The props update when `choice` changes", () => {
  const view = render(<Checkout choice="pickup" nearestDesk={4} homeStreet="Mill Lane" />);
  view
    .update(<Checkout choice="post" nearestDesk={4} homeStreet="Mill Lane" />)
    .renders("Shipping", { via: "post", street: "Mill Lane" });
  view
    .update(<Checkout choice="post" nearestDesk={4} homeStreet="Quay Road" />)
    .renders("Shipping", { via: "post", street: "Quay Road" });
});
