import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { Notice } from "./notice";

export function NotLoaded(): ReactNode {
  return (
    <Notice tone="warning" className="rounded-none">
      This part of the page did not load. Check your connection and reload. Your code is kept.
    </Notice>
  );
}

/**
 * A component that loads when first shown. If it cannot, the rest of the page carries on.
 * Meanwhile it shows its `standIn`, or else the words `waiting`.
 */
export function lazyPart<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  waiting: string,
): (props: Props & { standIn?: ReactNode }) => ReactNode {
  const Part = lazy<ComponentType<Props>>(async () => ({
    default: await load().catch(() => NotLoaded),
  }));
  const fallback = <p className="px-3.5 py-2 text-[0.8125rem] leading-5 text-muted">{waiting}</p>;
  return function LazyPart(props) {
    return (
      <Suspense fallback={props.standIn ?? fallback}>
        <Part {...props} />
      </Suspense>
    );
  };
}
