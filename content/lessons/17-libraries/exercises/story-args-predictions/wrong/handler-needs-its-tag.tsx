type BannerProps = { text: string } & (
  | { tone: "info"; seconds?: number; onRetry?: never }
  | { tone: "error"; onRetry: () => void; seconds?: never }
);

declare function story(args: Partial<BannerProps>): void;
declare function onRetry(): void;

const shared = { text: "Saved", seconds: 5 };

story({}); // compiles
story({ tone: "error" }); // compiles
story({ onRetry }); // error
story({ tone: "info", onRetry }); // error
story({ seconds: 5, onRetry }); // error
story({ ...shared, tone: "error" }); // error
