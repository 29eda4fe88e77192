import { BASE_PATH } from "../../site/base-path";

export const siteRoot = (): string => location.origin + BASE_PATH;
