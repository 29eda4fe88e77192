import { useEffect, useEffectEvent, useState } from "react";

const retries = new EventTarget();

/** Everything on the page that failed to load or to finish tries again. */
export function retryFailed(): void {
  retries.dispatchEvent(new Event("retry"));
}

/** A number that goes up on a retry, if this component has failed. For an effect's dependencies. */
export function useAttempt(hasFailed: boolean): number {
  const [attempt, setAttempt] = useState(0);
  const onRetry = useEffectEvent(() => hasFailed && setAttempt((count) => count + 1));
  useEffect(() => {
    const listener = (): void => void onRetry();
    retries.addEventListener("retry", listener);
    return () => retries.removeEventListener("retry", listener);
  }, []);
  return attempt;
}
