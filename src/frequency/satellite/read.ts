// Turns carrier lengths and an interference matrix into a satellite problem.
import { commonUnit, toUnits } from "../../engine/units.js";
import { MAX_SEGMENTS, type Name } from "../../formats/frequency/schema.js";
import { counted } from "../../formats/text.js";
import { distinct } from "../../graph/sorted.js";
import {
  arrayAt,
  indexNames,
  integerAt,
  isRecord,
  listAt,
  matrixAt,
  nameAt,
  problemAt,
  recordAt,
  refuse,
} from "../fields.js";
import type { Model } from "../model.js";
import { scaleFor } from "../scale.js";
import { inspectSatellite, placementBound, searchBelow } from "./check.js";
import type { SatelliteProblem } from "./problem.js";

/** With at most 2^22 entries in the matrix, a score is an integer below 2^53. */
const BASE = 2 ** 31;
const ROUNDED = "the interference has too many digits for the search, which rounds totals and so cannot prove one";

export function readSatellite(input: unknown): Model<SatelliteProblem> {
  const fields = problemAt(input, ["carriers", "interference"]);
  const labels: Name[] = [];
  const lengths = listAt("carriers", fields.carriers, (path, item) => {
    const named = isRecord(item) && recordAt(path, item, ["name", "length"]);
    labels.push(named ? nameAt(`${path}.name`, named.name) : labels.length + 1);
    return named ? integerAt(`${path}.length`, named.length, 1, MAX_SEGMENTS) : integerAt(path, item, 1, MAX_SEGMENTS);
  });
  indexNames("carriers", labels);
  const needed = lengths.reduce((sum, length) => sum + length, 0);
  const rows = arrayAt("interference", fields.interference);
  const segmentCount = arrayAt("interference[0]", rows[0] ?? []).length;
  if (Math.max(needed, segmentCount) > MAX_SEGMENTS) {
    refuse("interference", `the band is limited to ${MAX_SEGMENTS} segments`, "too-large");
  }
  if (rows.length !== needed) {
    refuse("interference", `expected a row for each of the carriers' ${needed} segments, found ${rows.length}`);
  }
  const given = matrixAt("interference", rows, segmentCount);
  const unit = commonUnit(given, needed * given.reduce((a, b) => Math.max(a, b), 0));
  const interference = given.map((entry) => toUnits(entry, unit));
  const entries = new Float64Array(interference.length + 1);
  entries.set(interference);
  const levels = distinct(entries);
  const scale = scaleFor(unit, BASE / 2 / (needed * levels[levels.length - 1] || 1));
  const problem: SatelliteProblem = {
    kind: "satellite",
    lengths: Int32Array.from(lengths),
    segmentCount,
    interference,
    levels,
    unit,
    scale,
    base: BASE,
  };
  const cause = `the carriers need ${needed} segments, but the band has ${segmentCount}`;
  return {
    problem,
    objective: "interference",
    labels,
    demands: lengths,
    description: `${counted(labels.length, "carrier")} in ${counted(segmentCount, "segment")}`,
    unit,
    warning: scale.exact ? undefined : ROUNDED,
    floor: needed > segmentCount ? { value: Infinity, proof: { kind: "counting", cause } } : { value: 0, proof: null },
    inspect: (positions) => inspectSatellite(problem, labels, positions),
    valueOfScore: (score) => levels[Math.floor(Math.ceil(score) / BASE)] ?? Infinity,
    placementBound: () => placementBound(problem),
    searchBelow: (limit, allows, total) => searchBelow(problem, limit, allows, total),
  };
}
