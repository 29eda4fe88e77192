import path from "node:path";
import type { Uninstalled } from "../../compiler/project/health";
import { foldersFrom, kindAt, shown } from "../../compiler/project/paths";

const MOST_NAMED = 5;

export function listUninstalled(packages: Uninstalled[]): string {
  const names = packages.slice(0, MOST_NAMED).map(({ name, importers: [first] }) => {
    return `${name} (${first ? `imported by ${shown(first)}` : 'listed in "types"'})`;
  });
  const more = packages.length - names.length;
  return names.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export function describeUninstalled(config = ".", packages: Uninstalled[]): string {
  const isPlugAndPlay = foldersFrom(path.dirname(config)).some((each) =>
    kindAt(`${each}/.pnp.cjs`),
  );
  const advice = isPlugAndPlay
    ? `Yarn's Plug'n'Play is not supported. Install with "nodeLinker: node-modules".`
    : `Run "npm install", or the same in your package manager, and try again.`;
  return `${shown(config)} needs packages that are not installed: ${listUninstalled(packages)}. ${advice}`;
}
