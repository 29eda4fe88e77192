import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { HASHED_FOLDERS, SITE_INFO_FILE } from "@/lib/site/offline/site-files";
import { BASE_PATH } from "../site/base-path";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { CRASH_EVENT } from "./crash-event";
import { watchDeploys, type WatchSettings } from "./watch-deploys";

/** Recovers a page whose files a deploy has removed. It needs none of them, not even React. */
export function NewVersion(): ReactNode {
  const build = process.env.SITE_BUILD;
  if (!build) return null;
  const settings: WatchSettings = {
    build,
    infoUrl: `${BASE_PATH}/${SITE_INFO_FILE}`,
    hashedUrls: HASHED_FOLDERS.map((folder) => `${BASE_PATH}/${folder}`),
    crashEvent: CRASH_EVENT,
  };
  const script = `(${watchDeploys.toString()})(${JSON.stringify(settings)})`;
  const actions = (
    <>
      <Button look="primary" size="small" icon={RotateCw} data-deploy="reload">
        Reload
      </Button>
      <Button look="quiet" size="small" data-deploy="later">
        Later
      </Button>
    </>
  );
  return (
    <>
      <script dangerouslySetInnerHTML={{ __html: script }} />
      <div className="fixed inset-x-4 bottom-4 z-40 mx-auto hidden max-w-2xl rounded-lg border border-edge bg-page shadow-lg in-data-outdated:block">
        <Notice tone="info" actions={actions}>
          The site has been updated, and this page needs a reload. You will not lose your saved
          work.
        </Notice>
      </div>
    </>
  );
}
