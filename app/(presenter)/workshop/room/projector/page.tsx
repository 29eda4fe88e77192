import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Projector } from "@/components/workshop/room/projector";

export const metadata: Metadata = {
  title: "Projector",
  description: "A live room's address, or one answer without its author's name, in large type.",
};

export default function ProjectorRoute(): ReactNode {
  return <Projector />;
}
