import { check, render } from "exactly-one/checks";
import { Venue } from "./answer";

check("An address reaches the pin", () => {
  for (const address of ["1 Mill Lane", ""]) {
    render(<Venue name="Town Hall" place={{ address }} />)
      .renders("MapPin", { address, lat: undefined, lng: undefined });
  }
});

check("A position reaches the pin", () => {
  for (const place of [{ lat: 53.8, lng: -1.5 }, { lat: 0, lng: 32.6 }, { lat: -51.5, lng: 0 }]) {
    render(<Venue name="Town Hall" place={place} />)
      .renders("MapPin", { ...place, address: undefined });
  }
});

check("The name is shown with either kind of place", () => {
  render(<Venue name="Town Hall" place={{ address: "1 Mill Lane" }} />).shows("Town Hall");
  render(<Venue name="Old Pier" place={{ lat: 53.8, lng: -1.5 }} />).shows("Old Pier");
});

check("`MapPin` updates when `place` changes", () => {
  render(<Venue name="Town Hall" place={{ address: "1 Mill Lane" }} />)
    .update(<Venue name="Town Hall" place={{ lat: 53.8, lng: -1.5 }} />)
    .renders("MapPin", { lat: 53.8, lng: -1.5 });
});
