import { useLayoutEffect } from "react";
import type { VersionId } from "@/lib/compiler/versions";
import { switchCompiler } from "../editor/compiler";
import { closeOlderWorkers, olderClient } from "../editor/older-compilers";

let isMounted = false;

/**
 * Makes `compiler` this older version, or the default, while the component is mounted. The last
 * older one keeps running until the reader leaves, so that comparing it with the default is quick.
 */
export function useCompilerVersion(older: VersionId | undefined): void {
  // Before the effects that ask the compiler.
  useLayoutEffect(() => {
    isMounted = true;
    if (older) {
      closeOlderWorkers(older);
      switchCompiler(olderClient(older, "compiler"));
    }
    return () => {
      isMounted = false;
      switchCompiler();
      // A switch, or another link, runs this effect again at once.
      queueMicrotask(() => isMounted || closeOlderWorkers());
    };
  }, [older]);
}
