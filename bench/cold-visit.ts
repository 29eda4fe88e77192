// Playwright turns V8's debugger on in each of its pages. Then the first `new Error` in a script has
// that script parsed again, and Monaco makes one as it loads. A reader does not pay for that, so cold
// visits use a tab that Playwright does not know of.
import type { Browser } from "@playwright/test";
import { setTimeout as wait } from "node:timers/promises";
import { probesScript } from "./probes";
import type { Site } from "./server";
import { errorIn, OURS, OUR_EXAMPLE, VIEWPORT, type Contender } from "./visit";

interface Reply {
  id?: number;
  result?: { result?: { value?: unknown } };
}

interface Tab {
  send(method: string, params?: object): Promise<Reply>;
  /** Asks the page until the expression has a value. */
  poll<T>(expression: string, everyMs: number): Promise<T>;
}

const LIMIT_MS = 120_000;

async function inNewProfile<T>(
  browser: Browser,
  url: string,
  watched: string,
  work: (tab: Tab) => Promise<T>,
): Promise<T> {
  const protocol = await browser.newBrowserCDPSession();
  const profile = await protocol.send("Target.createBrowserContext");
  const { sessionId } = await protocol.send(
    "Target.attachToTarget",
    await protocol.send("Target.createTarget", { ...profile, ...VIEWPORT, url: "about:blank" }),
  );
  const waiting: ((reply: Reply) => void)[] = [];
  protocol.on("Target.receivedMessageFromTarget", ({ message }) => {
    const reply = JSON.parse(message) as Reply;
    waiting[reply.id ?? -1]?.(reply);
  });
  const send: Tab["send"] = (method, params = {}) =>
    new Promise((resolve, reject) => {
      const message = JSON.stringify({ id: waiting.push(resolve) - 1, method, params });
      protocol.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
    });
  async function poll<Value>(expression: string, everyMs: number): Promise<Value> {
    for (let waited = 0; waited < LIMIT_MS; waited += everyMs) {
      await wait(everyMs);
      const { result } = await send("Runtime.evaluate", { expression, returnByValue: true });
      if (result?.result?.value !== undefined) return result.result.value as Value;
    }
    throw new Error(`In ${url}, this never had a value: ${expression}`);
  }

  try {
    await send("Page.enable");
    await send("Page.addScriptToEvaluateOnNewDocument", { source: probesScript([watched]) });
    await send("Page.navigate", { url });
    return await work({ send, poll });
  } finally {
    await protocol.send("Target.disposeBrowserContext", profile);
    await protocol.detach();
  }
}

const firstSeen = (tab: Tab, selector: string): Promise<number> =>
  tab.poll(`window.probes?.firstSeen[${JSON.stringify(selector)}]`, 250);

/** Milliseconds from navigation. The baseline has no prebuilt error. */
export function timeColdVisit(
  browser: Browser,
  site: Site,
  contender: Contender,
): Promise<Record<"live" | "prebuilt", number>> {
  const error = errorIn(contender);
  return inNewProfile(browser, site.url + contender.path, error, async (tab) => ({
    live: await firstSeen(tab, error),
    prebuilt: (await tab.poll<number | null>("probes.firstUnderlineOnScreen ?? null", 1)) ?? NaN,
  }));
}

/** Clicks after the example's last line as soon as it is on screen, and types a name that is not declared. */
export function timeFirstKey(browser: Browser, site: Site): Promise<number> {
  const listed = `${OUR_EXAMPLE} [aria-label=Problems] [data-code="2304"]`;
  const lastLine = JSON.stringify(`${OUR_EXAMPLE} .editor-still .code-line:last-child`);
  return inNewProfile(browser, site.url + OURS.path, listed, async (tab) => {
    const { right, top } = await tab.poll<DOMRect>(
      `window.probes?.firstUnderlineOnScreen && document.querySelector(${lastLine}).getBoundingClientRect().toJSON()`,
      10,
    );
    const click = { x: right + 20, y: top + 10, button: "left", clickCount: 1 };
    for (const type of ["mousePressed", "mouseReleased"])
      await tab.send("Input.dispatchMouseEvent", { type, ...click });
    await tab.send("Input.dispatchKeyEvent", { type: "keyDown", key: "x", text: "x" });
    await tab.send("Input.dispatchKeyEvent", { type: "keyUp", key: "x" });
    return firstSeen(tab, listed);
  });
}
