// The server of a live room, which `serve --room` loads. See docs/live-room.md.
export { openFolder } from "./folder";
export { createRoomHandler } from "./handler";
export { createRoomStore } from "./store";
