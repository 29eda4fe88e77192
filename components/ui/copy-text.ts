function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.addEventListener("copy", supply, true);
  const isCopied = document.execCommand("copy");
  window.removeEventListener("copy", supply, true);
  return isCopied;
}

/** Browsers withhold the clipboard API over plain HTTP, as on a workshop's network. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}
