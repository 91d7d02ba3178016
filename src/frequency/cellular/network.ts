// Compiles a cost problem for the cellular annealer. Its size grows with the pairs of cells, whatever their demands.
import type { Search } from "../../engine/search.js";
import { holds } from "../../graph/sorted.js";
import {
  BAND_FIELDS,
  type CellNetwork,
  LINK_FIELDS,
  MAX_SLOT_COST,
  PARTNER_FIELDS,
} from "../../wasm/frequency/cell-annealer.js";
import { splitParts } from "../separation/parts.js";
import type { Rule, SeparationProblem } from "../separation/problem.js";
import { hardSeparations, termsOf } from "../separation/terms.js";
import { visitAll } from "../slices.js";
import { type Grid, gridOf } from "./grid.js";

export interface Cells extends CellNetwork, Grid {
  /** Its soft rules bind whole transmitters, which are the cells. */
  readonly problem: SeparationProblem;
  /** The hard rules, with a transmitter for each group. */
  readonly hard: SeparationProblem;
  /** From costs to weights, which are rounded. */
  readonly factor: number;
  /** The weight of the largest cost. */
  readonly heaviest: number;
}

/** A soft rule as the cost of equal channels, and that of different ones less than `reach` apart. */
function profileOf({ kind, distance, cost, adjacentCost }: Rule, { step, channelCount }: Grid) {
  const [apart, near] = kind === "interference" ? [distance + 1, adjacentCost] : [distance, cost];
  const reach = Math.min(channelCount, Math.ceil(apart / step));
  return { reach, equal: reach > 0 ? cost : 0, near: reach > 1 ? near : 0 };
}

/** The soft rules at each cell, and the factor with which no slot's costs can overflow. */
function softRulesOf({ transmitters, rules }: SeparationProblem): {
  rulesAt: Rule[][];
  factor: number;
  heaviest: number;
} {
  const rulesAt = transmitters.map((): Rule[] => []);
  const sums = transmitters.map(({ moveCost }) => (moveCost < Infinity ? moveCost : 0));
  let largest = sums.reduce((a, b) => Math.max(a, b));
  for (const rule of rules) {
    const { first, second, cost, adjacentCost } = rule;
    if (cost === Infinity || transmitters[first].demand * transmitters[second].demand === 0) continue;
    largest = Math.max(largest, cost, adjacentCost);
    for (const cell of first === second ? [first] : [first, second]) {
      rulesAt[cell].push(rule);
      sums[cell] += Math.max(cost, adjacentCost) * transmitters[first + second - cell].demand;
    }
  }
  // Half of the room is left for rounding.
  const factor = Math.min(MAX_SLOT_COST / 2 / (sums.reduce((a, b) => Math.max(a, b)) || 1), 1e300);
  return { rulesAt, factor, heaviest: largest * factor };
}

/** Each slot's preassigned channel with the weight of leaving it, and the slots that are not fixed. */
function homesOf({ transmitters, slotCount }: SeparationProblem, { lowest, step }: Grid, factor: number) {
  const homes = new Int32Array(2 * slotCount).map((_, i) => (i % 2) - 1);
  const movable: number[] = [];
  for (const { firstSlot, demand, domain, preassigned, moveCost } of transmitters) {
    for (let i = 0; i < demand; i++) {
      const [home, fixed] = [preassigned.at(i), moveCost === Infinity];
      if (home === undefined || !fixed) movable.push(firstSlot + i);
      if (home === undefined) continue;
      const channel = domain && holds(domain, home) ? (home - lowest) / step : -1;
      homes.set([channel, fixed ? 0 : Math.round(moveCost * factor)], 2 * (firstSlot + i));
    }
  }
  return { homes, movable: Int32Array.from(movable) };
}

/** The different domains as bits, and the word at which each begins. */
function domainsOf({ transmitters }: SeparationProblem, { lowest, step, channelCount }: Grid) {
  const words = Math.ceil(channelCount / 64);
  const used = new Set(transmitters.filter(({ demand }) => demand > 0).map(({ domain }) => domain));
  const wordOf = new Map(Array.from(used, (domain, i) => [domain, i * words]));
  const domains = new Uint8Array(8 * words * used.size);
  for (const [domain, word] of wordOf) {
    for (const frequency of domain ?? []) {
      const channel = (frequency - lowest) / step;
      domains[8 * word + (channel >> 3)] |= 1 << (channel & 7);
    }
  }
  return { domains, wordOf };
}

/** The slots with which a group may exchange channels: those that it must avoid, and those that cost it the most. */
const [HARD_PARTNERS, SOFT_PARTNERS] = [40, 20];

type Band = readonly [row: number, reach: number, weight: number, separation: number, other: number];

/** For a problem that `isCellular`. */
export function* compileCells(given: SeparationProblem): Search<Cells> {
  const problem = given.rules.some(({ parts, cost }) => parts && cost < Infinity) ? splitParts(given) : given;
  const grid = gridOf(problem) as Grid;
  const { step, channelCount } = grid;
  const hard = splitParts({ ...problem, rules: problem.rules.filter(({ cost }) => cost === Infinity) });
  const separations = hardSeparations(hard, termsOf(hard));
  const reachOf = (distance: number): number => Math.min(channelCount, Math.ceil(distance / step));
  const { rulesAt, factor, heaviest } = softRulesOf(problem);
  const { domains, wordOf } = domainsOf(problem, grid);

  // What a slot spreads beyond the ends of a row falls into the margin between two rows, which nothing reads.
  let margin = problem.rules.reduce((most, { distance }) => Math.max(most, reachOf(distance + 1)), 2);
  margin = problem.transmitters.reduce((most, { spacing }) => Math.max(most, reachOf(spacing)), margin);
  const stride = 4 * Math.ceil((channelCount + 2 * margin) / 4);
  const costRow = (cell: number): number => cell * stride + margin;
  const penaltyRow = (group: number): number => costRow(problem.transmitters.length + group);

  const links = new Int32Array(LINK_FIELDS * rulesAt.reduce((sum, { length }) => sum + length, 0));
  const linkTo = new Int32Array(problem.transmitters.length).fill(-1);
  const [groups, bands, partners]: number[][] = [[], [], []];
  const cellOf = problem.transmitters.flatMap(({ firstPreassigned }, cell) =>
    firstPreassigned ? [cell, cell] : [cell],
  );
  const groupsAt = problem.transmitters.map((): number[] => []);
  for (const [group, cell] of cellOf.entries()) groupsAt[cell].push(group);
  const reaches = rulesAt.map((list, cell) =>
    list.reduce(
      (most, rule) => Math.max(most, profileOf(rule, grid).reach),
      Math.max(...groupsAt[cell].map((group) => reachOf(separations[group].get(group) ?? 0))),
    ),
  );
  const groupOf = new Int32Array(problem.slotCount);
  const numbers = hard.transmitters.map(() => new Map<number, number>());
  let [linkCount, groupCount, separationCount, hardDegree] = [0, 0, 0, 0];

  /** Merges the rules between two cells that end at adjacent channels into one link. Returns the others as bands. */
  function addLinks(cell: number): Band[] {
    const [firstLink, wide] = [linkCount, [] as Band[]];
    for (const rule of rulesAt[cell]) {
      const other = rule.first + rule.second - cell;
      const profile = profileOf(rule, grid);
      const [equal, near] = [Math.round(profile.equal * factor), Math.round(profile.near * factor)];
      if (equal === 0 && near === 0) continue;
      if (profile.reach > 2 || other === cell) {
        wide.push([costRow(other), profile.reach, near, -1, -1]);
        if (equal !== near) wide.push([costRow(other), 1, equal - near, -1, -1]);
        continue;
      }
      if (linkTo[other] < firstLink) linkTo[other] = linkCount++;
      const at = LINK_FIELDS * linkTo[other];
      links[at] = links[at + 2] += near;
      links[at + 1] += equal;
      links[at + 3] = costRow(other);
    }
    return wide;
  }

  function hardBands(group: number): Band[] {
    let degree = 0;
    const list = Array.from(separations[group], ([other, distance]): Band => {
      const number = numbers[other].get(group) ?? separationCount++;
      numbers[group].set(other, number);
      degree += hard.transmitters[other].demand;
      return [penaltyRow(other), reachOf(distance), 0, number, other];
    });
    hardDegree = Math.max(hardDegree, degree);
    return list;
  }

  /** Adds the partners of a group. `list` holds its bands, which are numbered from `firstBand`. */
  function addPartners(group: number, firstLink: number, firstBand: number, list: readonly Band[]): void {
    const costs = new Map<number, number>();
    for (let at = LINK_FIELDS * firstLink; at < LINK_FIELDS * linkCount; at += LINK_FIELDS) {
      costs.set(links[at + 3], links[at + 1]);
    }
    const bandTo = new Map<number, number>();
    for (const [i, [row, , weight, separation, other]] of list.entries()) {
      if (separation < 0) costs.set(row, (costs.get(row) ?? 0) + weight);
      else bandTo.set(other, firstBand + i);
    }
    const costly = [...costs].sort((a, b) => b[1] - a[1]).slice(0, HARD_PARTNERS + SOFT_PARTNERS);
    const soft = costly.flatMap(([row]) => groupsAt[(row - margin) / stride]).filter((other) => !bandTo.has(other));
    for (const [others, most] of [
      [bandTo.keys(), HARD_PARTNERS],
      [soft, SOFT_PARTNERS],
    ] as const) {
      const end = partners.length + PARTNER_FIELDS * most;
      for (const other of others) {
        const { firstSlot, demand, preassigned } = hard.transmitters[other];
        const cost = costs.get(costRow(cellOf[other])) ?? 0;
        const reach = Math.max(
          reaches[cellOf[group]],
          reaches[cellOf[other]],
          reachOf(separations[group].get(other) ?? 0),
        );
        for (let i = preassigned.length; other !== group && i < demand && partners.length < end; i++) {
          partners.push(firstSlot + i, cost, bandTo.get(other) ?? -1, reach);
        }
      }
    }
  }

  yield* visitAll(problem.transmitters.entries(), ([cell, { firstPreassigned }]) => {
    const [firstLink, wide] = [linkCount, addLinks(cell)];
    for (let pieces = firstPreassigned ? 2 : 1; pieces > 0; pieces--) {
      const group = groupCount++;
      const { firstSlot, demand, domain } = hard.transmitters[group];
      const rows = [costRow(cell), penaltyRow(group)];
      const all = [...wide, ...hardBands(group)];
      const [own, others] = [true, false].map((wanted) => all.filter(([row]) => rows.includes(row) === wanted));
      const firstBand = bands.length / BAND_FIELDS;
      for (const band of [...own, ...others]) bands.push(...band);
      groupOf.fill(group, firstSlot, firstSlot + demand);
      groups.push(firstSlot, firstSlot + demand, ...rows, firstLink, linkCount);
      groups.push(firstBand, firstBand + own.length, firstBand + all.length, wordOf.get(domain) ?? 0);
      groups.push(partners.length / PARTNER_FIELDS);
      addPartners(group, firstLink, firstBand, [...own, ...others]);
      groups.push(
        partners.length / PARTNER_FIELDS,
        own.reduce((sum, [, , weight]) => sum + weight, 0),
        0,
      );
    }
    return 50 * (1 + rulesAt[cell].length + separations[groupCount - 1].size);
  });

  return {
    ...grid,
    ...homesOf(hard, grid, factor),
    problem,
    hard,
    factor,
    heaviest,
    groups: Int32Array.from(groups),
    groupOf,
    links: links.slice(0, LINK_FIELDS * linkCount),
    bands: Int32Array.from(bands),
    partners: Int32Array.from(partners),
    domains,
    penaltyStart: problem.transmitters.length * stride,
    rowsLength: (problem.transmitters.length + groupCount) * stride + 4,
    separationCount,
    hardDegree,
  };
}
