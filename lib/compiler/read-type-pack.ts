import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { packageDirectory } from "../support/files/project-root";
import type { PackName, TypePack } from "./type-packs";
import { DEFAULT_VERSION, VERSIONS, type VersionId } from "./versions";

function readStandardLibraries(version: VersionId): TypePack {
  const { packageName, libs } = VERSIONS[version];
  const directory = path.join(packageDirectory(packageName), "lib");
  const pack: TypePack = {};
  const add = (name: string): void => {
    const file = `lib.${name}.d.ts`;
    if (`/${file}` in pack) return;
    const text = readFileSync(path.join(directory, file), "utf8");
    pack[`/${file}`] = text;
    for (const [, reference] of text.matchAll(/^\/\/\/ <reference lib="(.+?)"/gm)) {
      if (reference) add(reference);
    }
  };
  libs.forEach(add);
  return pack;
}

function readPackage(name: string, wanted: RegExp, dependencyOf?: string): TypePack {
  const directory = packageDirectory(name, dependencyOf && packageDirectory(dependencyOf));
  const files = readdirSync(directory, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(path.sep, "/"))
    .filter((file) => file === "package.json" || (wanted.test(file) && !/node_modules/.test(file)))
    .sort();
  return Object.fromEntries(
    files.map((file) => [
      `/node_modules/${name}/${file}`,
      readFileSync(path.join(directory, file), "utf8"),
    ]),
  );
}

const DECLARATION = /\.d\.m?ts$/;

// The utility types and React. The other comments are far larger, and about things that the course is not.
const WORTH_A_HOVER = /^\/lib\.es5\.d\.ts$|\/@types\/react\/.*\.d\.ts$/;

function partOfCore(version: VersionId, isWanted: (file: string) => boolean): TypePack {
  return Object.fromEntries(
    Object.entries(readTypePack("core", version)).filter(([file]) => isWanted(file)),
  );
}

/** `dom` is not here, because `core` is whole until the build outlines it. */
export function readTypePack(
  name: Exclude<PackName, "dom">,
  version: VersionId = DEFAULT_VERSION,
): TypePack {
  switch (name) {
    case "core":
      return {
        ...readStandardLibraries(version),
        ...readPackage("@types/react", /^(index|global|jsx-runtime|jsx-dev-runtime)\.d\.ts$/),
        ...readPackage("csstype", DECLARATION, "@types/react"),
      };
    case "docs":
      return partOfCore(version, (file) => WORTH_A_HOVER.test(file));
    case "ts-xor":
      return readPackage("ts-xor", DECLARATION);
    case "type-fest":
      return {
        ...readPackage("type-fest", DECLARATION),
        ...readPackage("tagged-tag", DECLARATION, "type-fest"),
      };
    case "zod":
      // Its package.json points at the CommonJS declarations, which the others only repeat.
      return readPackage("zod", /\.d\.cts$/);
  }
}
