export type BannerProps = { text: string } & (
  | { tone: "error" | "warning"; onRetry: () => void }
  | { tone: "error" | "warning"; onDismiss: () => void }
  | { tone: "info" | "success" }
);
