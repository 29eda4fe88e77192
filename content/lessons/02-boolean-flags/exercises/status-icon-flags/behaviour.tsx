import { check, render } from "exactly-one/checks";
import { StatusIcon } from "./answer";

check("A battery shows its percentage, and no other icon", () => {
  for (const percent of [80, 0, 100]) {
    render(<StatusIcon battery percent={percent} />)
      .doesNotRender("SignalIcon", "OfflineIcon")
      .renders("BatteryIcon", { percent });
  }
});

check("A signal shows its bars, and no other icon", () => {
  for (const bars of [3, 0, 1]) {
    render(<StatusIcon signal bars={bars} />)
      .doesNotRender("BatteryIcon", "OfflineIcon")
      .renders("SignalIcon", { bars });
  }
});

check("Offline shows only the offline icon", () => {
  render(<StatusIcon offline />)
    .doesNotRender("BatteryIcon", "SignalIcon")
    .renders("OfflineIcon");
});

check("The icon changes when its props change", () => {
  const view = render(<StatusIcon battery percent={80} />);
  view.update(<StatusIcon battery percent={79} />).renders("BatteryIcon", { percent: 79 });
  view.update(<StatusIcon signal bars={2} />).renders("SignalIcon", { bars: 2 });
  view.update(<StatusIcon offline />).renders("OfflineIcon");
});
