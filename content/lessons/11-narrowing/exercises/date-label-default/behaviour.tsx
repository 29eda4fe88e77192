import { check, render } from "exactly-one/checks";
import { DateLabel } from "./answer";

const day = new Date("2025-03-01");
const stay = { from: day, to: new Date("2025-03-08") };

check("One day is a `Day`, whether `range` is `false` or omitted", () => {
  render(<DateLabel value={day} />).doesNotRender("Period").renders("Day", { date: day });
  for (const range of [false, undefined]) {
    render(<DateLabel range={range} value={day} />)
      .doesNotRender("Period")
      .renders("Day", { date: day });
  }
});

check("A range is a `Period`", () => {
  for (const dates of [stay, { from: day, to: day }]) {
    render(<DateLabel range value={dates} />).doesNotRender("Day").renders("Period", { dates });
  }
});

check('The locale is "en-GB" unless one is passed', () => {
  for (const props of [{}, { locale: undefined }]) {
    render(<DateLabel value={day} {...props} />).renders("Day", { locale: "en-GB" });
    render(<DateLabel range value={stay} {...props} />).renders("Period", { locale: "en-GB" });
  }
});

check("The caller's locale is passed on", () => {
  render(<DateLabel value={day} locale="de-CH" />).renders("Day", { locale: "de-CH" });
  render(<DateLabel range value={stay} locale="ja" />).renders("Period", { locale: "ja" });
  render(<DateLabel value={day} locale="" />).renders("Day", { locale: "" });
  render(<DateLabel range value={stay} locale="" />).renders("Period", { locale: "" });
});

check("The label updates when its props change", () => {
  render(<DateLabel value={day} />)
    .update(<DateLabel range value={stay} locale="ja" />)
    .renders("Period", { dates: stay, locale: "ja" });
});
