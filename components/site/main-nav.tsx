"use client";

import clsx from "clsx";
import { ChevronDown, Menu, X } from "lucide-react";
import { usePathname } from "next/navigation";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { PAGES } from "@/lib/course/content/routes";
import { Button } from "../ui/button";
import { Link } from "../ui/link";

interface Section {
  label: string;
  href: string;
  isCurrent?: boolean;
}

const MAIN: Section[] = [
  { label: "Practice", href: PAGES.practice },
  { label: "Patterns", href: PAGES.patterns },
  { label: "Pitfalls", href: PAGES.pitfalls },
  { label: "Playground", href: PAGES.playground },
];

const MORE: Section[] = [
  { label: "Builder", href: PAGES.builder },
  { label: "Workshop", href: PAGES.workshop },
  { label: "Progress", href: PAGES.progress },
];

const ITEM = "rounded-lg px-2.5 py-2.5 font-medium text-muted hover:text-ink md:py-1.5";

/** A wide screen shows every link, a medium one puts some under "More", and a phone has a menu. */
export function MainNav({ firstLesson }: { firstLesson: string }): ReactNode {
  const pathname = usePathname();
  const nav = useRef<HTMLElement>(null);
  const [openOn, setOpenOn] = useState<string>();
  const isOpen = openOn === pathname;
  const close = (): void => setOpenOn(undefined);
  const toggle = {
    "aria-expanded": isOpen,
    onClick: () => setOpenOn(isOpen ? undefined : pathname),
  };

  useEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const closeIfOutside = ({ target }: Event): void => {
      if (!nav.current?.contains(target as Node)) setOpenOn(undefined);
    };
    for (const type of ["pointerdown", "focusin"])
      document.addEventListener(type, closeIfOutside, { signal: listening.signal });
    return () => listening.abort();
  }, [isOpen]);

  function closeOnEscape(key: string): void {
    if (key !== "Escape" || !isOpen) return;
    close();
    // Only the button that this width shows can take the focus.
    nav.current?.querySelectorAll("button").forEach((button) => button.focus());
  }

  const item = ({ label, href, isCurrent = pathname.startsWith(href) }: Section): ReactNode => (
    <li key={label}>
      <Link
        href={href}
        aria-current={isCurrent || undefined}
        onClick={close}
        className={clsx(ITEM, "block aria-[current]:text-accent")}
      >
        {label}
      </Link>
    </li>
  );
  const isLearning = /^\/(learn|exercises)\//.test(pathname);
  return (
    <nav
      ref={nav}
      aria-label="Site"
      className="order-last md:order-none md:mr-auto"
      onKeyDown={({ key }) => closeOnEscape(key)}
    >
      <Button
        look="quiet"
        icon={isOpen ? X : Menu}
        label="Menu"
        className="px-2.5! md:hidden"
        {...toggle}
      />
      <div
        className={clsx(
          "inset-x-0 top-14 grid-cols-2 border-line bg-page max-md:absolute max-md:border-b max-md:p-2 max-md:shadow-lg md:flex md:text-sm",
          isOpen ? "grid" : "hidden",
        )}
      >
        <ul className="md:flex">
          {[{ label: "Learn", href: firstLesson, isCurrent: isLearning }, ...MAIN].map(item)}
        </ul>
        <div className="relative border-line max-md:border-l max-md:pl-2 xl:ml-2.5 xl:border-l xl:pl-2.5">
          <button
            type="button"
            data-current={MORE.some(({ href }) => pathname.startsWith(href)) || undefined}
            className={clsx(
              ITEM,
              "hidden cursor-pointer items-center gap-1 data-current:text-accent md:max-xl:flex",
            )}
            {...toggle}
          >
            More <ChevronDown aria-hidden size={14} />
          </button>
          <ul
            className={clsx(
              "top-10 w-full rounded-xl border-line bg-page md:max-xl:absolute md:max-xl:w-36 md:max-xl:border md:max-xl:p-1.5 md:max-xl:shadow-lg xl:flex",
              !isOpen && "hidden",
            )}
          >
            {MORE.map(item)}
          </ul>
        </div>
      </div>
    </nav>
  );
}
