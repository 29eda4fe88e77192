// A live room's pages, without the base path.
export const ROOM_PAGES = {
  join: "/join/",
  instructor: "/workshop/room/",
  projector: "/workshop/room/projector/",
} as const;
