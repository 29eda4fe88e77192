type Actions = {
  error: { onRetry: () => void };
  warning: { onDismiss: () => void };
  info: {};
  success: {};
};

export type BannerProps = {
  [T in keyof Actions]: { tone: T; text: string } & Actions[T];
}[keyof Actions];
