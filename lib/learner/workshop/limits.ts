const MB = 1024 * 1024;

export const MAX_TITLE_LENGTH = 80;
export const MAX_NOTES_LENGTH = 2000;
export const MAX_NAME_LENGTH = 80;
export const MAX_STEPS = 500;

export const HAND_IN_LIMIT = { bytes: MB, label: "1 MB" };
/** One file or one paste, which may hold many hand-ins. */
export const INPUT_LIMIT = { bytes: 10 * MB, label: "10 MB" };
export const MAX_HAND_INS = 1000;

export const EXERCISE_LIMIT = { bytes: MB, label: "1 MB" };
export const TRACK_LIMIT = { bytes: MB, label: "1 MB" };
export const MAX_TEAM_EXERCISES = 30;
export const MAX_TEAM_LESSONS = 30;
/** Of one lesson's Markdown, with the declarations that were copied into it. */
export const LESSON_LIMIT = { bytes: 300 * 1024, label: "300 KB" };
export const MAX_LESSON_MINUTES = 600;
/** Some chat tools cut a message at 4,000 characters. */
export const CHAT_LINK_LENGTH = 3800;
