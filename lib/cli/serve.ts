import { createServer } from "node:http";
import path from "node:path";
import sirv from "sirv";
import { projectRoot } from "../files/project-root";
import { parseFlags, type Command } from "./command";

export const serve: Command = async (args) => {
  const { values } = parseFlags(args, {
    port: { type: "string", default: "4321" },
    host: { type: "string", default: "127.0.0.1" },
  });
  const server = createServer(sirv(path.join(projectRoot(), "out"), { dev: true }));
  await new Promise<void>((resolve) => server.listen(Number(values.port), values.host, resolve));
  return { output: `Exactly One is at http://${values.host}:${values.port}/`, exitCode: 0 };
};
