import { createEmptyCard, fsrs, Rating, type Card } from "ts-fsrs";
import { writeAddress, type DrillAddress } from "../../course/practice/address";
import { RECORD_VERSION } from "../progress/records";
import type { ProgressStore } from "../progress/store";
import { answersBySkill, DAY, type Answer } from "./due";

type Result = Pick<Answer, "updatedAt" | "isRight">;

const scheduler = fsrs({ enable_short_term: false, enable_fuzz: false, maximum_interval: 365 });

/** Answers within half a day are one review, so that cramming does not put the next one off. */
function reviewsOf(results: Result[]): Result[] {
  const reviews: Result[] = [];
  for (const { updatedAt, isRight } of results) {
    const last = reviews.at(-1);
    if (last && updatedAt - last.updatedAt < DAY / 2) last.isRight &&= isRight;
    else reviews.push({ updatedAt, isRight });
  }
  return reviews;
}

/** Replays a skill's whole history, so that answers merged from another browser count too. */
function nextReview(earlier: Result[], latest: Result): number {
  const reviews = reviewsOf([...earlier, latest].sort((a, b) => a.updatedAt - b.updatedAt));
  if (!reviews.at(-1)?.isRight) return latest.updatedAt + DAY;
  const card = reviews.reduce<Card>(
    (before, { updatedAt, isRight }) =>
      scheduler.next(before, updatedAt, isRight ? Rating.Good : Rating.Again).card,
    createEmptyCard(new Date(reviews[0]?.updatedAt ?? 0)),
  );
  return card.due.getTime();
}

/** Only the first answer to a drill counts: after that, the learner has seen the key. */
export function recordAnswer(
  store: ProgressStore,
  address: DrillAddress,
  answer: Pick<Answer, "isRight" | "picks">,
  now: number,
): void {
  const id = writeAddress(address);
  if (store.read("drill", id)) return;
  const latest = { ...answer, updatedAt: now };
  const earlier = answersBySkill(store, now).get(address.skill) ?? [];
  store.put("drill", id, {
    ...latest,
    dueAt: nextReview(earlier, latest),
    version: RECORD_VERSION,
  });
}
