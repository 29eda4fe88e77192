import { describeUpload } from "./answer";

declare const percent: number;
declare const text: string;

// must compile: A queued upload gives a string
describeUpload({ stage: "queued" }) satisfies string;

// must compile: An upload that is sending or paused gives a string
describeUpload({ stage: "sending", percent }) satisfies string;
describeUpload({ stage: "paused", percent }) satisfies string;

// must compile: An upload that is done or has failed gives a string
describeUpload({ stage: "done", url: text }) satisfies string;
describeUpload({ stage: "failed", reason: text }) satisfies string;

// must be rejected: A stage without its details
describeUpload({ stage: "sending" });
describeUpload({ stage: "paused" });
describeUpload({ stage: "done" });
describeUpload({ stage: "failed" });

// must be rejected: Details from another stage
describeUpload({ stage: "queued", percent });
describeUpload({ stage: "done", url: text, reason: text });

// must be rejected: An unknown stage
describeUpload({ stage: "lost" });
