type BannerProps = { text: string } & (
  | { tone: "info"; seconds?: number; onRetry?: never }
  | { tone: "error"; onRetry: () => void; seconds?: never }
);

declare function story(args: Partial<BannerProps>): void;
declare function onRetry(): void;

const shared = { text: "Saved", seconds: 5 };

story({}); // ?
story({ tone: "error" }); // ?
story({ onRetry }); // ?
story({ tone: "info", onRetry }); // ?
story({ seconds: 5, onRetry }); // ?
story({ ...shared, tone: "error" }); // ?
