import { check, handler, render } from "exactly-one/checks";
import { Rating } from "./answer";

check("A rating shows its stars", () => {
  for (const stars of [4, 1, 2.5, 5]) {
    render(<Rating stars={stars} />).doesNotRender("RatePrompt").renders("Stars", { count: stars });
  }
});

check("Zero stars is a rating", () => {
  render(<Rating stars={0} />).doesNotRender("RatePrompt").renders("Stars", { count: 0 });
});

check("With no stars, the prompt calls `onRate` when it is clicked", () => {
  for (const props of [{}, { stars: undefined }]) {
    const onRate = handler("onRate");
    const prompt = render(<Rating onRate={onRate} {...props} />)
      .doesNotRender("Stars")
      .renders("RatePrompt");
    onRate.wasNotCalled();
    prompt.fire("onClick");
    onRate.wasCalledOnce();
  }
});

check("A new rating replaces the prompt", () => {
  render(<Rating onRate={handler("onRate")} />)
    .update(<Rating stars={3} />)
    .renders("Stars", { count: 3 });
});
