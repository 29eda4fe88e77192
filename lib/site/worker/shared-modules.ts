import ts from "typescript";
import * as compiler from "../../compiler/compiler";
import * as explain from "../../props/explain";
import * as bind from "./bind";

/** What the tools' bundle takes from the worker's, by import path: all that holds state or is large. */
export const SHARED_MODULES: Record<string, object> = {
  typescript: ts,
  "lib/compiler/compiler": compiler,
  "lib/props/explain": explain,
  "lib/site/worker/bind": bind,
};
