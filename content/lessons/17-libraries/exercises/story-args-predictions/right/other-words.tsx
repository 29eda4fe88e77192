type BannerProps = { text: string } & (
  | { tone: "info"; seconds?: number; onRetry?: never }
  | { tone: "error"; onRetry: () => void; seconds?: never }
);

declare function story(args: Partial<BannerProps>): void;
declare function onRetry(): void;

const shared = { text: "Saved", seconds: 5 };

story({}); // accepted
story({ tone: "error" }); // accepted
story({ onRetry }); // accepted
story({ tone: "info", onRetry }); // rejected
story({ seconds: 5, onRetry }); // rejected
story({ ...shared, tone: "error" }); // rejected
