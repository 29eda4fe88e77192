import type { ReactNode } from "react";
import { PAGES } from "@/lib/course/content/routes";
import { Link } from "../ui/link";

const LINKS = [
  { href: PAGES.practice, label: "Practice" },
  { href: PAGES.pitfalls, label: "Pitfalls" },
  { href: PAGES.glossary, label: "Glossary" },
  { href: `${PAGES.progress}#offline`, label: "Use offline" },
  { href: PAGES.progress, label: "Your progress" },
  { href: PAGES.workshop, label: "Run a workshop" },
];

export function Footer(): ReactNode {
  return (
    <footer className="sticky top-[100dvh] flex flex-wrap items-center justify-between gap-x-8 gap-y-1 border-t border-line px-4 py-4 text-sm text-muted sm:px-6 print:hidden">
      <p>Everything runs in your browser, with no account and no tracking.</p>
      <ul className="flex flex-wrap gap-x-5">
        {LINKS.map(({ href, label }) => (
          <li key={href}>
            <Link
              href={href}
              className="inline-block py-1 underline-offset-3 hover:text-ink hover:underline"
            >
              {label}
            </Link>
          </li>
        ))}
      </ul>
    </footer>
  );
}
