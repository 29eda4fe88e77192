import type { Candidate } from "./candidates";
import type { Observation, ProofRequest } from "./observe-proof";
import { PROPERTIES } from "./properties";
import type { Property } from "./property";
import { writeProof, type Proof } from "./write-proof";

export type Observe = (request: ProofRequest) => Observation;

export interface Cell {
  property: Property;
  proof: Proof;
  holds: boolean;
}

export interface ComparedCandidate extends Candidate {
  cells: Cell[];
}

export class BrokenProof extends Error {}

/** Throws if the proof could give its answer for an unrelated reason, which fails the build. */
export function judgeProof({ name, source, test }: Proof, observe: Observe): boolean {
  const fail = (reason: string): never => {
    throw new BrokenProof(`The proof "${name}" is broken. ${reason}\n\n${source}`);
  };
  const cursor = test.kind === "suggest" ? source.lastIndexOf("/>") : undefined;
  const { errors, suggestions } = observe({ source, cursor });
  const { accepts = [], rejects = [], codes = [] } = test.kind === "compile" ? test : {};

  for (const { lineText, code, message } of errors) {
    if (![...accepts, ...rejects].includes(lineText))
      fail(`Only tested lines may fail, but this one does: ${lineText}\n${message}`);
    if (!codes.includes(code)) fail(`Error ${code} does not answer the question: ${message}`);
  }
  if (test.kind === "suggest") {
    if (!suggestions.includes(test.shared)) fail(`The editor does not suggest ${test.shared}.`);
    return !suggestions.includes(test.rival);
  }
  const isRejected = (line: string): boolean => errors.some(({ lineText }) => lineText === line);
  return !accepts.some(isRejected) && rejects.every(isRejected);
}

export const proofsOf = (candidate: Candidate): Proof[] =>
  PROPERTIES.map((property) => writeProof(candidate, property));

export function compare(candidate: Candidate, observe: Observe): ComparedCandidate {
  const cells = PROPERTIES.map((property) => {
    const proof = writeProof(candidate, property);
    return { property, proof, holds: judgeProof(proof, observe) };
  });
  return { ...candidate, cells };
}
