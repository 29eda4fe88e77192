import { expect, test, vi } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { grade } from "../../course/grading/grade";
import { courseExercise } from "../../testing/exercises";
import { handInOf } from "../../testing/hand-ins";
import { CompilerFailure } from "../../compiler/failure";
import { hardestCases } from "./hardest-cases";
import { reportCsv } from "./report-csv";
import { createRoom } from "./room";

const BUTTON = courseExercise("button-flags");
const CARD = courseExercise("contact-card-union");
const NO_CHILDREN = BUTTON.solution.replace("children:", "children?:");

const reallyGrade = async ({ rules, source }) => grade(nodeCompiler(), rules, source);
const button = (source, changes) => handInOf({ "button-flags": source }, changes);
const people = (sources) =>
  sources.map((source, n) => button(source, { name: `Learner ${n}`, person: `000${n}` }));
const statuses = ({ rows }) => rows.map(({ cells }) => cells.map(({ status }) => status).join());

async function roomOf(handIns, gradeOne = reallyGrade) {
  const room = createRoom([CARD, BUTTON], gradeOne, () => {});
  handIns.forEach(room.enrol);
  await room.grade();
  return room;
}
const reportOn = async (...args) => (await roomOf(...args)).state().report;

test("the newer hand-in counts, in either order and under a new name", async () => {
  const older = button(BUTTON.solution);
  const newer = button(NO_CHILDREN, { at: "2026-03-02T10:00:01Z", name: "Renamed" });
  const twin = { ...newer, name: "Same instant" };
  const winner = async (...handIns) => (await roomOf(handIns)).handIns();
  expect(await winner(older, newer)).toEqual([newer]);
  expect(await winner(newer, older)).toEqual([newer]);
  expect(await winner(newer, twin)).toEqual(await winner(twin, newer));
});

test("people with one name stay apart, and can be told apart", async () => {
  const ids = ["bbbb0", "aaaa1", "aaaa2"];
  const { rows } = await reportOn([
    ...ids.map((person) => button(undefined, { person })),
    button(undefined, { name: "Other" }),
  ]);
  expect(rows.map(({ label }) => label)).toEqual([
    "Learner (aaaa1)",
    "Learner (aaaa2)",
    "Learner (bbbb)",
    "Other",
  ]);
});

test("one person's two tracks are two rows, and an unknown exercise is named", async () => {
  const other = handInOf(
    { gone: "x", "contact-card-union": CARD.solution },
    { track: { id: "z", title: "Z" } },
  );
  const report = await reportOn([button(undefined), other]);
  expect(statuses(report)).toEqual([
    "unassigned,unassigned,unanswered",
    "ungraded,passed,unassigned",
  ]);
  expect(report.rows[1]).toMatchObject({ passed: 1, assigned: 2 });
  expect(report.unknownExercises).toEqual(["gone"]);
});

test("identical answers are graded once, and a syntax error does not count against each case", async () => {
  const spy = vi.fn(reallyGrade);
  const report = await reportOn(
    people([NO_CHILDREN, BUTTON.solution, NO_CHILDREN, "export type ButtonProps = {"]),
    spy,
  );
  expect(spy).toHaveBeenCalledTimes(3);
  expect(statuses(report)).toEqual(["failed", "passed", "failed", "failed"]);
  expect(hardestCases(report, 10)).toMatchObject([
    { title: "No children", expectation: "reject", failedBy: [0, 2], graded: 4 },
    { title: "Each prop has exactly the type that the task gives", failedBy: [0, 2] },
    { title: "Your file has no errors", failedBy: [3] },
  ]);
});

test("grading pauses if the compiler does not load, and blames no answer", async () => {
  const flaky = vi.fn(reallyGrade).mockRejectedValueOnce(new CompilerFailure("load"));
  const room = await roomOf(people([BUTTON.solution]), flaky);
  expect(room.state()).toMatchObject({ isStalled: true, grading: { done: 0, total: 1 } });
  expect(statuses(room.state().report)).toEqual(["pending"]);
  await room.grade();
  expect(statuses(room.state().report)).toEqual(["passed"]);
});

test("a hand-in that arrives during grading is graded too", async () => {
  const [first, second] = people([BUTTON.solution, NO_CHILDREN]);
  const room = await roomOf([]);
  room.enrol(first);
  const grading = room.grade();
  room.enrol(second);
  await Promise.all([grading, room.grade()]);
  expect(statuses(room.state().report)).toEqual(["passed", "failed"]);
});

test("the CSV has a byte-order mark and CRLF, and keeps formulas as text", async () => {
  const track = { id: "t", title: "@SUM(A1)" };
  const report = await reportOn([
    button(BUTTON.solution, { name: "=1+1", person: "12e4", track }),
    button(undefined, { name: 'Élève, "B"', track }),
  ]);
  expect(reportCsv(report).split("\r\n")).toEqual([
    `\ufeff"Name","Person","Track","Handed in (UTC)","Passed","Exercises","Hints used","Solutions seen","${BUTTON.title}","Hints: ${BUTTON.title}"`,
    `"'=1+1","#12e4","'@SUM(A1)","2026-03-02 10:00:00",1,1,0,0,"passed",0`,
    `"Élève, ""B""","#a1b2c3d4e5f60718","'@SUM(A1)","2026-03-02 10:00:00",0,1,0,0,"not attempted",0`,
    "",
  ]);
});

test("an answer keeps its place in the queue while another exercise is being edited", async () => {
  const order = [];
  const card = (n) =>
    handInOf(
      { "contact-card-union": `// ${n}` },
      { person: "cccc", at: `2026-03-02T10:00:0${n}Z` },
    );
  const room = createRoom(
    [CARD, BUTTON],
    async ({ source }) => {
      if (order.push(source) < 3) {
        await Promise.resolve();
        room.enrol(card(order.length));
        void room.grade();
      }
      return "timeout";
    },
    () => {},
  );
  [card(0), button("// button")].forEach(room.enrol);
  await room.grade();
  expect(order).toEqual(["// 0", "// button", "// 2"]);
});

test("an edit takes the place of the answer that it replaces", async () => {
  const order = [];
  const room = createRoom(
    [BUTTON],
    async ({ source }) => (order.push(source), "timeout"),
    () => {},
  );
  const edit = (person, source, at = "2026-03-02T10:00:00Z") => {
    room.enrol(button(source, { person, at }));
    return room.grade();
  };
  await Promise.all([
    edit("aaaa", "a"),
    edit("bbbb", "b"),
    edit("cccc", "c"),
    edit("bbbb", "b again", "2027-01-01T00:00:00Z"),
  ]);
  expect(order).toEqual(["a", "b again", "c"]);
});

test("only the grades of replaced answers are forgotten", async () => {
  const gradeOne = vi.fn(reallyGrade);
  const room = await roomOf(people(["kept", "replaced"]), gradeOne);
  for (const [second, source] of ["new", "replaced"].entries()) {
    room.enrol(button(source, { person: "0001", at: `2027-01-01T00:00:0${second}Z` }));
    room.forgetOldGrades();
    await room.grade();
  }
  expect(gradeOne).toHaveBeenCalledTimes(4);
});
