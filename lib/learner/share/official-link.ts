import { DEFAULT_VERSION, VERSIONS } from "../../compiler/versions";
import { writeAddress, type PlaygroundState } from "./playground-link";

export function officialPlaygroundUrl(state: PlaygroundState): string {
  // Always given, because that site's default follows the latest release.
  const ts = VERSIONS[state.version ?? DEFAULT_VERSION].full;
  // 99 is ESNext: the official default is older, and lacks `toSorted` and the like.
  return `https://www.typescriptlang.org/play/${writeAddress({ ts, target: "99" }, state)}`;
}
