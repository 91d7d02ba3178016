// From a path and flags to problems that can be solved and verified.
import { VARIANT_OPTIONS } from "../../coloring/variants/index.js";
import { KempeError, show } from "../../errors.js";
import { formatNamed } from "../../formats/detect.js";
import { READ_OPTIONS } from "../../formats/reader.js";
import type { Handler, Problem, ProblemFlags, ProblemInput } from "./handler.js";
import { openInput } from "./input.js";
import { coloring, isOfKind, type Kind, kinds } from "./kinds.js";

const SPECIFIC_FLAGS = [...READ_OPTIONS, "colors", "start", "lists", ...VARIANT_OPTIONS, "demands"] as const;

export function kindOf(input: ProblemInput, format: string | undefined): Kind {
  const kind = kinds.find((each) => isOfKind(each, input, format));
  if (kind) return kind;
  if (format !== undefined && formatNamed(format.toLowerCase())) return coloring;
  if (format === undefined) throw new KempeError("invalid-input", `${input.path}: this folder holds no known problem`);
  const choices = kinds.flatMap((each) => each.formats).join(", ");
  throw new KempeError("invalid-option", `unknown format ${show(format)}; choose from ${choices}`);
}

/** Reads a file, a folder or standard input (`-`) as whatever kind of problem it holds, or as the one named. */
export async function loadProblems(
  path: string,
  flags: ProblemFlags = {},
  kindName?: string,
): Promise<{ kind: string; handler: Handler; problems: Iterable<Problem> }> {
  const input = await openInput(path);
  const kind = kinds.find(({ name }) => name === kindName) ?? kindOf(input, flags.format);
  const { handler } = await kind.load();
  const refused = SPECIFIC_FLAGS.find((flag) => flags[flag] !== undefined && !handler.flags.includes(flag));
  if (refused) {
    const valid = ["format", ...handler.flags].map((flag) => `--${flag}`).join(", ");
    throw new KempeError("unsupported", `--${refused} does not apply to a ${kind.name} problem, which takes ${valid}`);
  }
  return { kind: kind.name, handler, problems: await handler.load(input, flags) };
}
