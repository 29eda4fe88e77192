import { check, render } from "exactly-one/checks";
import { StoreCard } from "./answer";

const unplaced = { lat: undefined, lng: undefined };

check("An open store with both coordinates gets both", () => {
  for (const store of [{ name: "Leeds", lat: 53.8, lng: -1.5 }, { name: "Perth", lat: -31.9, lng: 115.9 }]) {
    render(<StoreCard isOpen {...store} />).renders("Pin", store);
  }
});

check("0 is a valid coordinate", () => {
  for (const store of [
    { name: "Greenwich", lat: 51.5, lng: 0 },
    { name: "Entebbe", lat: 0, lng: 32.5 },
    { name: "Null Island", lat: 0, lng: 0 },
  ]) {
    render(<StoreCard isOpen {...store} />).renders("Pin", store);
  }
});

check("A store with a coordinate missing gets neither", () => {
  for (const place of [{}, { lat: 53.8 }, { lng: -1.5 }, { lat: 53.8, lng: undefined }]) {
    render(<StoreCard name="Leeds" isOpen {...place} />).renders("Pin", { name: "Leeds", ...unplaced });
  }
});

check("A closed store gets neither", () => {
  for (const place of [{ lat: 54, lng: -1.1 }, { lat: 54 }, { lng: -1.1 }, {}]) {
    render(<StoreCard name="York" isOpen={false} {...place} />).renders("Pin", { name: "York", ...unplaced });
  }
});
