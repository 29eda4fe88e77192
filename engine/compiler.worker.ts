import { expose } from "comlink";
import { api } from "../lib/worker/api";

expose(api);
