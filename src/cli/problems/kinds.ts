// The kinds of problem. A handler is imported only for a file of its kind.
import { GRAPH_FORMATS } from "../../formats/detect.js";
import { CELAR_FILE, frequencyFormatOf, TEXT_FORMATS } from "../../formats/frequency/detect.js";
import type { Handler, ProblemInput } from "./handler.js";

export interface Kind {
  readonly name: string;
  /** The values of `--format` that choose it. */
  readonly formats: readonly string[];
  recognizes(input: ProblemInput): boolean;
  load(): Promise<{ handler: Handler }>;
}

export const coloring: Kind = {
  name: "coloring",
  formats: GRAPH_FORMATS,
  recognizes: ({ source }) => source !== undefined,
  load: () => import("./coloring.js"),
};

export const frequency: Kind = {
  name: "frequency",
  formats: ["celar", ...TEXT_FORMATS],
  recognizes: ({ path, source }) => !source || CELAR_FILE.test(path) || frequencyFormatOf(source) !== undefined,
  load: () => import("./frequency.js"),
};

const network: Kind = {
  name: "network",
  formats: ["network"],
  recognizes: ({ source }) =>
    ["max", "min", "asn", "geom"].includes(source?.problemType ?? "") ||
    // Without costs or without that extension, the same lines are a graph to color.
    (source?.extension === "edge" &&
      source.problemType === "edge" &&
      /^[ \t]*e([ \t]+[-+]?\d+){3}/im.test(source.head)),
  load: () => import("./network.js"),
};

/** Its files are those of coloring, so only a command or a solution can ask for it. */
const clique: Kind = { name: "clique", formats: [], recognizes: () => false, load: () => import("./clique.js") };

/** Whether `--format` names that kind, or else the input looks like it. */
export function isOfKind(kind: Kind, input: ProblemInput, format: string | undefined): boolean {
  return format === undefined ? kind.recognizes(input) : kind.formats.includes(format);
}

/** The first that recognizes an input gets it. */
export const kinds: readonly Kind[] = [network, frequency, coloring, clique];
