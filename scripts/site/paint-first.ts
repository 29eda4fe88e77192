const FRAMEWORK_SCRIPT = /<script src="[^"]+" async=""><\/script>/g;
const SCRIPT_PRELOAD = /<link rel="preload" as="script"[^>]*>/g;

// A hidden tab has no frames to wait for. `heldScripts` is for `watchDeploys` and `headStartScript`.
const RELEASE = `{
  const held = document.currentScript.previousElementSibling;
  held.remove();
  const settled = [...held.content.children].map(
    (script) => new Promise((resolve) => (script.onload = script.onerror = resolve)),
  );
  window.heldScripts = Promise.all(settled);
  const release = () => document.head.append(held.content);
  if (document.hidden) release();
  else requestAnimationFrame(() => setTimeout(release));
}`;

/**
 * Holds back Next's scripts until the page's first frame. Left alone, they arrive while a long page
 * is still being parsed and run ahead of its first paint. Next has no setting for this.
 * It mends a fault that readers see: a blank page while the framework starts.
 */
export function paintFirst(html: string): string {
  const scripts = html.match(FRAMEWORK_SCRIPT);
  if (!scripts) throw new Error(`Next's pages no longer match ${FRAMEWORK_SCRIPT}`);
  return html
    .replace(FRAMEWORK_SCRIPT, "")
    .replace(SCRIPT_PRELOAD, "")
    .replace(
      "</body>",
      () => `<template>${scripts.join("")}</template><script>${RELEASE}</script></body>`,
    );
}
