import type { MessageReason, TableMessage } from "../model";

export function message(reason: MessageReason, text: string): TableMessage {
  return { status: "message", reason, message: text };
}
