interface Base {
  readonly text: string;
}
interface Failure extends Base {
  tone: "error";
  onRetry(): void;
  onDismiss?: never;
}
interface Warning extends Base {
  tone: "warning";
  onDismiss(): void;
  onRetry?: never;
}
interface Plain extends Base {
  tone: "info" | "success";
  onRetry?: undefined;
  onDismiss?: undefined;
}

export type BannerProps = Failure | Warning | Plain;
