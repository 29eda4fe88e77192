import type { BannerProps } from "./answer";

declare function Banner(props: BannerProps): null;
declare const text: string;
declare const act: () => void;

// must compile: An error with onRetry
<Banner tone="error" text={text} onRetry={act} />;
<Banner tone="error" text="Not sent" onRetry={() => {}} />;

// must compile: A warning with onDismiss
<Banner tone="warning" text={text} onDismiss={act} />;
<Banner tone="warning" text="Low on space" onDismiss={() => {}} />;

// must compile: Info or success with no action
<Banner tone="info" text={text} />;
<Banner tone="success" text={text} />;

// must be rejected: An error or a warning without its action
<Banner tone="error" text={text} />;
<Banner tone="warning" text={text} />;
<Banner tone="error" text={text} onRetry={undefined} />;
<Banner tone="warning" text={text} onDismiss={undefined} />;

// must be rejected: An error or a warning with the other's action
<Banner tone="error" text={text} onDismiss={act} />;
<Banner tone="warning" text={text} onRetry={act} />;
<Banner tone="error" text={text} onRetry={act} onDismiss={act} />;
<Banner tone="warning" text={text} onRetry={act} onDismiss={act} />;

// must be rejected: Info or success with an action
<Banner tone="info" text={text} onRetry={act} />;
<Banner tone="info" text={text} onDismiss={act} />;
<Banner tone="info" text={text} onRetry={act} onDismiss={act} />;
<Banner tone="success" text={text} onRetry={act} />;
<Banner tone="success" text={text} onDismiss={act} />;
<Banner tone="success" text={text} onRetry={act} onDismiss={act} />;

// must be rejected: No tone, or an unknown one
<Banner text={text} />;
<Banner text={text} onRetry={act} />;
<Banner text={text} onDismiss={act} />;
<Banner tone="loud" text={text} />;
<Banner tone="loud" text={text} onRetry={act} />;
<Banner tone="loud" text={text} onDismiss={act} />;

// must be rejected: No text
<Banner tone="error" onRetry={act} />;
<Banner tone="warning" onDismiss={act} />;
<Banner tone="info" />;
<Banner tone="success" />;

// must be rejected: Text that is not a string
<Banner tone="error" text={404} onRetry={act} />;
<Banner tone="warning" text={404} onDismiss={act} />;
<Banner tone="info" text={404} />;
<Banner tone="success" text={404} />;
<Banner tone="error" text={undefined} onRetry={act} />;
<Banner tone="warning" text={undefined} onDismiss={act} />;
<Banner tone="info" text={undefined} />;
<Banner tone="success" text={undefined} />;

// must be rejected: An action that is not a () => void
declare const needsId: (id: number) => void;
<Banner tone="error" text={text} onRetry="retry" />;
<Banner tone="warning" text={text} onDismiss="dismiss" />;
<Banner tone="error" text={text} onRetry={needsId} />;
<Banner tone="warning" text={text} onDismiss={needsId} />;

// must be rejected: A prop that no tone takes
<Banner tone="error" text={text} onRetry={act} onUndo={act} />;
<Banner tone="warning" text={text} onDismiss={act} onUndo={act} />;
<Banner tone="info" text={text} onUndo={act} />;
<Banner tone="success" text={text} onUndo={act} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: BannerProps;
accepted satisfies {
  text: string;
  tone: "error" | "warning" | "info" | "success";
  onRetry?: () => void;
  onDismiss?: () => void;
};
