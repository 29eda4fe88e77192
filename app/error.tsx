"use client";

export { PageFailure as default } from "@/components/offline/page-failure";
