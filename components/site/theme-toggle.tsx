"use client";

import { SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import { currentScheme, systemScheme } from "@/engine/colour-scheme";
import { Button } from "../ui/button";
import { THEME_KEY } from "./theme";

/** Switching back to the system's scheme forgets the choice, so the site follows the system again. */
function toggle(): void {
  const next = currentScheme() === "dark" ? "light" : "dark";
  const choice = next === systemScheme() ? "" : next;
  document.documentElement.dataset.theme = choice;
  try {
    localStorage.setItem(THEME_KEY, choice);
  } catch {
    // The choice then lasts for this visit.
  }
}

export function ThemeToggle(): ReactNode {
  return (
    <Button
      look="quiet"
      icon={SunMoon}
      label="Switch between light and dark"
      className="px-2.5!"
      onClick={toggle}
    />
  );
}
