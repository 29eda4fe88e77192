import type { Metadata, Viewport } from "next";
import localFont from "next/font/local";
import type { ReactNode } from "react";
import { TokenStyles } from "@/components/code/token-styles";
import { headStartScript } from "@/components/editor/head-start";
import { MEASURE_PANELS_SCRIPT } from "@/components/editor/measure-panels";
import { STAND_IN_SCRIPT } from "@/components/editor/stand-in-script";
import { KEEP_CLICKS_SCRIPT } from "@/components/lesson/keep-clicks";
import { firstFrameScript } from "@/components/lesson/first-frame";
import { previewMetadata, SITE_PREVIEW } from "@/components/patterns/preview-metadata";
import { NewVersion } from "@/components/offline/new-version";
import { UnsavedNotice } from "@/components/progress/unsaved-notice";
import { KeepPlace } from "@/components/share/keep-place";
import { BASE_PATH } from "@/components/site/base-path";
import { ThemeScript } from "@/components/site/theme";
import "./styles/index.css";

const sans = localFont({
  src: "../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  weight: "100 900",
  variable: "--font-inter",
});

const mono = localFont({
  src: "../node_modules/@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2",
  // One weight is half the bytes. Naming the range keeps browsers from faking a bold.
  weight: "100 800",
  variable: "--font-jetbrains",
  adjustFontFallback: false,
});

const BEFORE_FIRST_FRAME = [
  firstFrameScript([sans.style.fontFamily, mono.style.fontFamily]),
  KEEP_CLICKS_SCRIPT,
  MEASURE_PANELS_SCRIPT,
  STAND_IN_SCRIPT,
].join("\n");

export const metadata: Metadata = {
  title: {
    default: "Exactly One: make impossible props fail to compile",
    template: "%s · Exactly One",
  },
  description:
    "An interactive course on mutually exclusive props in TypeScript and React, with the real compiler in your browser.",
  ...previewMetadata({
    image: SITE_PREVIEW,
    alt: "Exactly One: two calls that compile, and one that the compiler rejects",
  }),
};

export const viewport: Viewport = { interactiveWidget: "resizes-content" };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    // The theme script changes this element before React starts.
    <html lang="en-US" className={`${sans.variable} ${mono.variable}`} suppressHydrationWarning>
      <head>
        {/* Not in the metadata, which Next takes away for a moment on each navigation. Losing the
            colour scheme would restyle the whole page. */}
        <meta name="color-scheme" content="light dark" />
        <link rel="icon" href={`${BASE_PATH}/icon.svg`} type="image/svg+xml" />
        {/* An async module, and first, because any other inline script waits for the stylesheet. */}
        <script type="module" async dangerouslySetInnerHTML={{ __html: headStartScript() }} />
        <ThemeScript />
        <TokenStyles />
        <script dangerouslySetInnerHTML={{ __html: BEFORE_FIRST_FRAME }} />
      </head>
      <body>
        <NewVersion />
        {children}
        <UnsavedNotice />
        <KeepPlace />
      </body>
    </html>
  );
}
