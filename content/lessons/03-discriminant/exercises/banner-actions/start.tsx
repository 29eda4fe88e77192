export type BannerProps = {
  text: string;
  tone: "error" | "warning" | "info" | "success";
  onRetry?: () => void;
  onDismiss?: () => void;
};
