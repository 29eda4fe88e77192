import type { MessageReason, TableMessage } from "../model/table";

export function message(reason: MessageReason, text: string): TableMessage {
  return { status: "message", reason, message: text };
}

export function isMessage(result: object): result is TableMessage {
  return "status" in result && result.status === "message";
}
