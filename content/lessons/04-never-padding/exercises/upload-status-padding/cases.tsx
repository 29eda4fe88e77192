import type { ComponentProps } from "react";
import { UploadStatus } from "./answer";

declare const percent: number;
declare const text: string;

// must compile: Each stage with its own props
<UploadStatus stage="queued" />;
<UploadStatus stage="sending" sent={percent} />;
<UploadStatus stage="failed" reason={text} />;

// must compile: A stage's own props in a spread
<UploadStatus stage="sending" {...{ sent: percent }} />;
<UploadStatus stage="failed" {...{ reason: text }} />;

// must be rejected: A stage without the prop that it needs
<UploadStatus stage="sending" />;
<UploadStatus stage="failed" />;
<UploadStatus stage="sending" reason={text} />;
<UploadStatus stage="failed" sent={percent} />;

// must be rejected: A prop of another stage
<UploadStatus stage="queued" sent={percent} />;
<UploadStatus stage="queued" reason={text} />;
<UploadStatus stage="queued" sent={percent} reason={text} />;
<UploadStatus stage="sending" sent={percent} reason={text} />;
<UploadStatus stage="failed" sent={percent} reason={text} />;

// must be rejected: A prop of another stage in a spread
const progress = { sent: percent };
const failure = { reason: text };
<UploadStatus stage="queued" {...progress} />;
<UploadStatus stage="queued" {...failure} />;
<UploadStatus stage="sending" {...progress} {...failure} />;
<UploadStatus stage="failed" {...progress} {...failure} />;

// must be rejected: A missing or unknown stage
<UploadStatus />;
<UploadStatus sent={percent} />;
<UploadStatus reason={text} />;
<UploadStatus stage="paused" />;
<UploadStatus stage="paused" sent={percent} />;
<UploadStatus stage="paused" reason={text} />;

// must be rejected: A value of the wrong type
<UploadStatus stage="sending" sent="half" />;
<UploadStatus stage="failed" reason={413} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: ComponentProps<typeof UploadStatus>;
accepted satisfies {
  stage: "queued" | "sending" | "failed";
  sent?: number;
  reason?: string;
};
