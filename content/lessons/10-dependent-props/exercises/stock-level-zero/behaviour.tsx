import { check, render } from "exactly-one/checks";
import { Stock } from "./answer";

check("A count is shown with its unit", () => {
  render(<Stock count={12} unit="boxes" />).shows("12 boxes left");
  render(<Stock count={1} unit="kg" />).shows("1 kg left");
  render(<Stock count={2.5} unit="kg" />).shows("2.5 kg left");
});

check("Zero is a count", () => {
  render(<Stock count={0} unit="boxes" />).shows("0 boxes left");
  render(<Stock count={0} unit="kg" />).shows("0 kg left");
});

check("With no count, the text is shown instead", () => {
  render(<Stock unknownText="Ask in store" />).shows("Ask in store").doesNotShow("left");
  render(<Stock count={undefined} unknownText="Not counted" />)
    .shows("Not counted")
    .doesNotShow("left");
});
