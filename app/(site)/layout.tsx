import type { ReactNode } from "react";
import { Footer } from "@/components/site/footer";
import { Header } from "@/components/site/header";
import { UnlessFullHeight } from "@/components/site/unless-full-height";
import { RoomGate } from "@/components/workshop/room/room-gate";
// `npm run dev` rewrites this when content changes, which reloads the page.
import "@/generated/content-stamp.js";

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="min-h-dvh">
      <Header />
      {children}
      <UnlessFullHeight>
        <Footer />
      </UnlessFullHeight>
      <RoomGate />
    </div>
  );
}
