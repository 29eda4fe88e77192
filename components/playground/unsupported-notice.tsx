import { Fragment, type ReactNode } from "react";
import { Notice } from "../ui/notice";

const MAX_NAMED = 30;
const MAX_NAME_LENGTH = 80;

export function UnsupportedNotice({ options }: { options: string[] }): ReactNode {
  if (options.length === 0) return null;
  return (
    <Notice tone="warning" className="shrink-0 rounded-none border-b border-line">
      These options are not supported here, and were ignored:{" "}
      {options.slice(0, MAX_NAMED).map((option, index) => (
        <Fragment key={index}>
          {index > 0 && ", "}
          <code className="inline-code">{option.slice(0, MAX_NAME_LENGTH)}</code>
        </Fragment>
      ))}
      {options.length > MAX_NAMED && ` and ${options.length - MAX_NAMED} more`}.
    </Notice>
  );
}
