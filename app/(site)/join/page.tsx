import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/site/page";
import { JoinPage } from "@/components/workshop/room/join-page";

export const metadata: Metadata = {
  title: "Join a room",
  description: "Give your name, and work through your instructor's track in a live room.",
};

export default function JoinRoute(): ReactNode {
  return (
    <Page width="reading">
      <JoinPage />
    </Page>
  );
}
