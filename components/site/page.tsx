import clsx from "clsx";
import type { ReactNode } from "react";

const WIDTHS = { reading: "max-w-[50rem]", wide: "max-w-[76rem]" };

/** The main region of a page that has no sidebar. */
export function Page({
  width,
  children,
}: {
  width: keyof typeof WIDTHS;
  children: ReactNode;
}): ReactNode {
  return (
    <main
      id="content"
      className={clsx("mx-auto w-full px-4 pt-8 pb-20 sm:px-8 sm:pt-12", WIDTHS[width])}
    >
      {children}
    </main>
  );
}
