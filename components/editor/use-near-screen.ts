import { useEffect, useRef, useState, type RefObject } from "react";
import { compiler } from "./compiler";

// What is on screen gets its editor and its check ahead of what is only near it.
const OFF_SCREEN_DELAY = 300;

/** Turns true once the element comes near the screen, and stays true. */
export function useNearScreen<E extends Element>(): [RefObject<E | null>, boolean] {
  const ref = useRef<E>(null);
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const element = ref.current;
    if (isNear || !element) return;
    // An observer would say so only after the next frame.
    const { top, bottom } = element.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight && element.checkVisibility?.()) return setNear(true);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wakeInTurn = (): void => void compiler.whenFree().then(() => setNear(true));
    const watch = (
      rootMargin: string,
      onChange: (isInside: boolean) => void,
    ): IntersectionObserver => {
      const observer = new IntersectionObserver(
        (entries) => onChange(entries.at(-1)?.isIntersecting ?? false),
        { rootMargin },
      );
      observer.observe(element);
      return observer;
    };
    const observers = [
      watch("0px", (isOnScreen) => isOnScreen && setNear(true)),
      watch("600px 0px", (isClose) => {
        clearTimeout(timer);
        if (isClose) timer = setTimeout(wakeInTurn, OFF_SCREEN_DELAY);
      }),
    ];
    return () => {
      clearTimeout(timer);
      observers.forEach((observer) => observer.disconnect());
    };
  }, [isNear]);
  return [ref, isNear];
}
