import type { Candidate } from "./candidates";
import type { CompileTest, Property, SuggestionTest } from "./property";

/** A file that answers one question about one candidate. The cell opens this very text. */
export interface Proof {
  name: string;
  source: string;
  test: CompileTest | SuggestionTest;
}

function testedBlocks(test: Proof["test"]): string[][] {
  if (test.kind === "suggest") {
    const steps = [
      "// Put the cursor just before /> below, and press Ctrl+Space.",
      `// The answer is yes if the list has ${test.shared}, but not ${test.rival}.`,
    ];
    return [[...steps, test.chosen]];
  }
  const { accepts, rejects } = test;
  return [
    accepts ? ["// The answer is yes only if each line below compiles.", ...accepts] : [],
    rejects ? ["// The answer is yes only if each line below is an error.", ...rejects] : [],
  ];
}

export function writeProof(candidate: Candidate, property: Property): Proof {
  const test = property.test(candidate);
  const name = `${candidate.title}: ${property.title.replace(/^./, (first) => first.toLowerCase())}?`;
  const imports = test.kind === "compile" && test.imports ? [test.imports] : [];
  const blocks = [
    [`// ${name}`],
    [...imports, candidate.declarations],
    ["// These lines compile with every pattern.", ...test.control],
    ...testedBlocks(test),
  ];
  const source = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return { name, source: `${source.join("\n\n")}\n`, test };
}
