"use client";

import { use, useEffect } from "react";
import { ScopeContext } from "./scope";
import { progress } from "./store";

export function RecordVisit({ slug }: { slug: string }): null {
  const { prefix } = use(ScopeContext);
  useEffect(() => progress.update("lesson", prefix + slug, {}), [prefix, slug]);
  return null;
}
