import type { Metadata } from "next";
import { siteAddress } from "@/lib/course/patterns/site-address";
import { BASE_PATH } from "../site/base-path";

export const PREVIEW_SIZE = { width: 1200, height: 630 };
export const SITE_PREVIEW = "site";
export const pitfallPreview = (slug: string): string => `pitfall-${slug}`;

/** Next puts localhost in front of an image's path, unless it is given a URL. This one prints no host. */
class PathAlone extends URL {
  constructor(path: string) {
    super(path, "file:///");
  }
  override toString(): string {
    return this.pathname;
  }
}

interface Preview {
  /** The name of an image in `/previews/`. */
  image: string;
  alt: string;
  /** The page's own path. Left out where many pages inherit the tags. */
  path?: string;
}

/** In full if the build was given `SITE_URL`, and otherwise a path. */
export const publicAddress = (path: string): string =>
  siteAddress(path, BASE_PATH, process.env.SITE_URL);

/** Open Graph and Twitter tags. Next fills in the page's title and description. */
export function previewMetadata({ image, alt, path }: Preview): Metadata {
  const siteUrl = process.env.SITE_URL;
  const address = publicAddress(`/previews/${image}.png`);
  const images = [
    { url: siteUrl ? address : new PathAlone(address), alt, type: "image/png", ...PREVIEW_SIZE },
  ];
  const url = siteUrl && path ? publicAddress(path) : undefined;
  return {
    openGraph: { type: "website", siteName: "Exactly One", locale: "en_US", url, images },
    twitter: { card: "summary_large_image", images },
  };
}
