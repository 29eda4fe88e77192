export type BannerProps = { text: string } & (
  | { tone: "error"; onRetry: Function }
  | { tone: "warning"; onDismiss: () => void }
  | { tone: "info" | "success" }
);
