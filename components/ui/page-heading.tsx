import type { ReactNode } from "react";

interface PageHeadingProps {
  /** A short line above the title that says where the reader is. */
  eyebrow?: ReactNode;
  title: ReactNode;
  /** One or two sentences under the title. */
  children?: ReactNode;
}

export function PageHeading({ eyebrow, title, children }: PageHeadingProps): ReactNode {
  return (
    <header className="mb-8 max-w-prose">
      {eyebrow && <p className="mb-2 text-sm font-medium text-accent">{eyebrow}</p>}
      <h1 className="text-3xl leading-tight font-bold tracking-tight text-balance wrap-anywhere sm:text-4xl">
        {title}
      </h1>
      {children && <p className="mt-3 text-lg leading-relaxed text-muted">{children}</p>}
    </header>
  );
}
