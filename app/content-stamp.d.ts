// Written by `scripts/content-stamp.ts`, so it is missing until the first build.
declare module "@/generated/content-stamp.js";
