"use client";

import { Check, Copy, X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button, type ButtonProps } from "./button";
import { copyText } from "./copy-text";

interface CopyButtonProps extends Pick<ButtonProps, "look" | "size" | "className"> {
  /** A function is called on each press. */
  text: string | (() => string);
  children?: string;
}

const OUTCOMES = {
  copied: { icon: Check, label: "Copied" },
  refused: { icon: X, label: "Select and copy by hand" },
};

export function CopyButton({ text, children = "Copy", ...look }: CopyButtonProps): ReactNode {
  const [outcome, setOutcome] = useState<keyof typeof OUTCOMES>();
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), 2500);
    return () => clearTimeout(timer);
  }, [outcome]);
  const { icon, label } = outcome ? OUTCOMES[outcome] : { icon: Copy, label: children };
  return (
    <Button
      {...look}
      icon={icon}
      aria-live="polite"
      onClick={async () =>
        setOutcome(
          (await copyText(typeof text === "string" ? text : text())) ? "copied" : "refused",
        )
      }
    >
      {label}
    </Button>
  );
}
