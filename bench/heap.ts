import type { Browser, CDPSession } from "@playwright/test";

interface HeapUsage {
  usedSize: number;
  embedderHeapUsedSize?: number;
}

let lastId = 0;

/** Playwright has no session for a worker, so messages are relayed by the browser's. */
function relay<Result>(session: CDPSession, sessionId: string, method: string): Promise<Result> {
  const id = ++lastId;
  return new Promise((resolve, reject) => {
    session.on("Target.receivedMessageFromTarget", ({ message }) => {
      const reply = JSON.parse(message) as { id?: number; result: Result; error?: Error };
      if (reply.id !== id) return;
      if (reply.error) reject(new Error(`${method}: ${reply.error.message}`));
      else resolve(reply.result);
    });
    const message = JSON.stringify({ id, method });
    session.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
  });
}

/** The live heaps of the one open page and its worker, after collecting garbage. */
export async function heapBytes(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send("Target.getTargets");
  const targets = targetInfos.filter(({ type }) => type === "page" || type === "worker");
  if (targets.length !== 2) throw new Error(`Expected a page and a worker, not ${targets.length}.`);
  let total = 0;
  for (const { targetId } of targets) {
    const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
    await relay(session, sessionId, "HeapProfiler.collectGarbage");
    const usage = await relay<HeapUsage>(session, sessionId, "Runtime.getHeapUsage");
    total += usage.usedSize + (usage.embedderHeapUsedSize ?? 0);
  }
  await session.detach();
  return total;
}
