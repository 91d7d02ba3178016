// `kempe convert`: a graph in another format, or its coloring problem as a model for an outside solver. A
// frequency problem becomes JSON.

import type { Command } from "commander";
import { MODEL_FORMATS, writeModel } from "../coloring/write-model.js";
import { KempeError } from "../errors.js";
import { isMapFormat, MAP_FORMATS } from "../formats/maps/options.js";
import type { FileGraph, ReadOptions } from "../formats/reader.js";
import { extensionOf } from "../formats/source.js";
import { holdsMany, lossesIn, WRITABLE_FORMATS, writableFormat, writeGraph } from "../formats/write.js";
import { openSource } from "../node/files.js";
import { graphsIn } from "../node/graphs.js";
import { batches, checkWritable, type Text } from "../node/write.js";
import { addDemandsFlag, addReadFlags, integerFlag, settingFlag } from "./flags.js";
import { emit, unknownTarget, warn } from "./output.js";
import type { ProblemInput } from "./problems/handler.js";
import { openInput } from "./problems/input.js";
import { frequency, isOfKind } from "./problems/kinds.js";

interface ConvertFlags extends ReadOptions {
  readonly to?: string;
  readonly demands?: boolean;
  readonly colors?: number;
  readonly set?: Readonly<Record<string, string>>;
}

interface Target {
  readonly many: boolean;
  write(graph: FileGraph): Text | Promise<Text>;
  losses(graph: FileGraph): string[];
}

function targetOf(output: string, { to, colors, set }: ConvertFlags): Target {
  const name = to?.toLowerCase() ?? (output === "-" ? "dimacs" : extensionOf(output));
  const model = MODEL_FORMATS.find((each) => each === name);
  if (model)
    return { many: false, write: (graph) => writeModel(graph, model, { colors, parameters: set }), losses: () => [] };
  const format = isMapFormat(name) ? name : writableFormat(name);
  if (!format) throw unknownTarget(to, output, [...WRITABLE_FORMATS, ...MAP_FORMATS, ...MODEL_FORMATS]);
  if (colors !== undefined || set) {
    throw new KempeError("invalid-option", `--colors and --set apply to ${MODEL_FORMATS.join(", ")}, not to ${format}`);
  }
  if (isMapFormat(format)) {
    const write = async (graph: FileGraph) => (await import("../formats/maps/write.js")).writeMap(graph, format);
    return { many: false, write, losses: () => [] };
  }
  return {
    many: holdsMany(format),
    write: (graph) => writeGraph(graph, format),
    losses: (graph) => lossesIn(graph, format),
  };
}

async function convertFrequencies(input: ProblemInput, output: string, flags: ConvertFlags): Promise<void> {
  const name = flags.to?.toLowerCase() ?? (output === "-" ? "json" : extensionOf(output));
  if (!["json", "frequency-json"].includes(name) || flags.colors !== undefined || flags.set) {
    throw new KempeError("unsupported", `${input.path} is a frequency problem, which converts only to json`);
  }
  if (output !== "-") checkWritable(output);
  const { text, warnings } = await (await import("./frequency-file.js")).frequencyJson(input, flags);
  warn(warnings);
  emit(text, output);
}

async function convert(input: string, output: string, flags: ConvertFlags): Promise<void> {
  const given = await openInput(input);
  if (isOfKind(frequency, given, flags.format)) return convertFrequencies(given, output, flags);
  if (flags.demands) throw new KempeError("unsupported", "--demands applies only to a GEOM file");
  const target = targetOf(output, flags);
  if (output !== "-") checkWritable(output);
  const graphs = [...(await graphsIn(given.source ?? (await openSource(input)), flags))];
  if (graphs.length > 1 && !target.many) {
    const choices = WRITABLE_FORMATS.filter(holdsMany).join(", ");
    throw new KempeError(
      "unsupported",
      `${input} has ${graphs.length} graphs; only these formats hold several: ${choices}`,
    );
  }
  warn([...new Set(graphs.flatMap((graph) => [...graph.warnings, ...target.losses(graph)]))]);
  const texts = await Promise.all(graphs.map(target.write));
  function* text(): Generator<string> {
    for (const each of texts) yield* batches(each);
  }
  emit(text(), output);
}

export function define(command: Command): void {
  command
    .argument("<in>", "a graph or a frequency problem; - is standard input")
    .argument("<out>", "the file to write; - is standard output");
  addDemandsFlag(addReadFlags(command))
    .option("--to <name>", "the format to write (default: by the extension)")
    .option("-k, --colors <k>", "for lp, mps and cnf: the number of colors", integerFlag(1))
    .option("--set <key=value>", "for lp, mps and cnf: a parameter of the model; may be repeated", settingFlag)
    .action(convert);
}
