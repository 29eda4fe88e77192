export type BannerProps = { text: string } & (
  | { tone: "error"; onRetry: () => void }
  | { tone: "warning"; onDismiss: () => void }
  | { tone?: "info" | "success" }
);
