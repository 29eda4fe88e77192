/** Where the site is mounted, such as `/docs`, or empty. `Link` adds it by itself. */
export const BASE_PATH: string = process.env.SITE_BASE_PATH ?? "";
