import type { ReactNode } from "react";
import { Header } from "@/components/site/header";
// `npm run dev` rewrites this when content changes, which reloads the page.
import "@/generated/content-stamp.js";

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <Header />
      {children}
    </>
  );
}
