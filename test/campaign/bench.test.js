import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { Command } from "commander";
import { color } from "kempe";
import { randomGraph } from "kempe/generate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { QUESTION } from "#src/campaign/shapes.js";
import { SolverProcess } from "#src/campaign/solver-process.js";
import { addProblemFlags } from "#src/cli/flags.js";
import { formatGraph } from "#src/formats/write.js";
import { completeGraph, folderWith, kempe, linesOf, madeUpRun } from "./support.js";

const graph = randomGraph({ vertices: 80, density: 0.5 });

test("runs every algorithm, value and seed once, with the library's results", async () => {
  const folder = folderWith({ "g.col": graph });
  const line = "bench g.col -a tabucol,head --set tabuIterations=20,300 --seeds 1-2,7 --iterations 900 -j 2 --log log";
  const { code, stdout } = await kempe(folder, line);
  assert.is(code, 0);
  const lines = linesOf(folder);
  const configurations = ["head tabuIterations=20", "head tabuIterations=300", "tabucol"];
  assert.equal(
    lines.map((run) => `${run.configuration} ${run.seed}`).sort(),
    configurations.flatMap((name) => [1, 2, 7].map((seed) => `${name} ${seed}`)),
  );
  const hash = createHash("sha256").update(formatGraph(graph, "dimacs")).digest("hex");
  for (const { algorithm, parameters, seed, result, trace, ...run } of lines) {
    const steps = new Map();
    const onProgress = ({ value, iterations }) => steps.has(value) || steps.set(value, iterations);
    const direct = await color(graph, { algorithm, parameters, seed, maxIterations: 900, onProgress });
    assert.equal([result.value, result.bound, result.iterations], [direct.value, direct.lowerBound, direct.iterations]);
    assert.is(trace.find(([, , value]) => value === direct.value)[1], steps.get(direct.value));
    assert.equal([run.kempeLog, run.hash, run.versions.node], [1, hash, process.versions.node]);
  }
  assert.is((await kempe(folder, "report log")).stdout, stdout);
  assert.match((await kempe(folder, line)).stderr, "9 runs, of which 9 are in the log");
  assert.equal(linesOf(folder), lines);
});

test("a target stops the run, and the report says so", async () => {
  const folder = folderWith({ "g.col": graph });
  const { stdout } = await kempe(folder, "bench g.col -a tabucol --target 14 --time 1000 --log log");
  assert.is(linesOf(folder)[0].result.value, 14);
  assert.match(stdout, "Time to target: each run");
  await kempe(folder, "bench quick --only queen-8 -a tabucol --seeds 1 --to-target --time 1000 --log log");
  assert.equal([linesOf(folder)[1].target, linesOf(folder)[1].result.value], [9, 9]);
});

test("a run that fails is logged, the others go on, and --retry repeats it", async () => {
  const folder = folderWith({ "bad.col": "p edge 2 1\ne 1 9\n", "g.col": graph });
  const line = "bench bad.col g.col -a dsatur --log log";
  const { code, stdout } = await kempe(folder, line);
  assert.is(code, 1);
  assert.match(stdout, /Error: bad, dsatur, seed 1: bad.col:2/);
  await kempe(folder, line);
  await kempe(folder, `${line} --retry`);
  const outcomes = linesOf(folder).map((run) => `${run.instance} ${run.error === null}`);
  assert.equal(outcomes, ["bad false", "g true", "bad false"]);
});

test("a solver process that dies costs one run", async () => {
  const script = join(folderWith(), "solver.mjs");
  writeFileSync(
    script,
    'process.on("message", ({ path }) => (path ? process.send({ error: path }) : process.exit(7)));',
  );
  const solver = new SolverProcess(pathToFileURL(script));
  assert.match((await solver.run({ spec: madeUpRun(), path: "" })).error, "exit code 7");
  assert.is((await solver.run({ spec: madeUpRun(), path: "alive" })).error, "alive");
  solver.stop();
});

test("results that beat or contradict the catalog are flagged, and saved for verify", async () => {
  // The catalog has 6 to 8 colors for DSJC250.1, 4 for myciel3 and 5 for myciel4.
  const folder = folderWith({
    "data/dimacs/DSJC250.1.col": completeGraph(7),
    "data/dimacs/myciel3.col.gz": gzipSync(formatGraph(completeGraph(3), "dimacs")),
    "data/dimacs/myciel4.col": completeGraph(6),
    "data/dimacs/myciel5.col": completeGraph(6),
  });
  const { code, stdout, stderr } = await kempe(folder, "bench dimacs --dir data --log log");
  assert.is(code, 1);
  const flags = linesOf(folder).map(({ flag }) => flag);
  assert.equal(flags, ["record", "contradiction", "contradiction", null]);
  assert.match(stderr, /left out 133 instances.*does not have the catalog's checksum/s);
  assert.match(stdout, /NEW BEST VALUE: DSJC250.1.*CONTRADICTION: myciel3.*CONTRADICTION: myciel4/s);
  const saved = readdirSync(folder).find((name) => name.startsWith("DSJC250.1"));
  assert.match((await kempe(folder, `verify data/dimacs/DSJC250.1.col ${saved}`)).stdout, /^valid: .*7 colors/);

  const inner = await kempe(folder, "bench dimacs --dir data/dimacs --only myciel? --skip *4 --log log");
  assert.match(inner.stderr, "2 runs, of which 2 are in the log");
  // The catalog's values are not about equitable colorings.
  assert.is((await kempe(folder, "bench dimacs --dir data --only myciel3 --equitable")).code, 0);
});

test("--shuffle renumbers by the seed, and a solution keeps the file's numbers", async () => {
  const folder = folderWith({ "DSJC500.5.col": graph });
  const line = "bench dimacs --dir . --only DSJC500.5 -a greedy --runs 3";
  const colorings = async (flags, log) => {
    await kempe(folder, `${line} ${flags}--log ${log}`);
    const solutions = linesOf(folder, log).map(({ solution }) => solution.assignment);
    for (const colors of solutions) for (const [u, v] of graph.edges()) assert.is.not(colors[u], colors[v]);
    return solutions.map((colors) => JSON.stringify(colors));
  };
  const [plain, first, second] = await Promise.all([
    colorings("", "a"),
    colorings("--shuffle ", "b"),
    colorings("--shuffle ", "c"),
  ]);
  assert.equal([new Set(plain).size, new Set(first).size], [1, 3]);
  assert.equal(first, second);
  const seeds = linesOf(folder, "b").map(({ shuffle }) => shuffle);
  assert.equal(seeds, [1, 2, 3]);
});

test("the head suite uses the paper's k and parameters, and shows its figures", async () => {
  const folder = folderWith({ "r250.5.col": graph });
  const { stdout } = await kempe(folder, "bench head --dir . --only r250.5:65:R --log log");
  const [{ question, parameters }, another] = linesOf(folder);
  assert.not(another);
  const { tabuIterations, randomClasses, restarts } = parameters;
  assert.equal([question.colors, tabuIterations, randomClasses, restarts], [65, 4000, 20, false]);
  assert.match(stdout, /r250.5 k=65 R\(20\) +1\/1 +20\/20 +\d+ +48918 /);
});

test("bad usage is refused before any run, and no other file is taken for a log", async () => {
  const folder = folderWith({ "g.col": graph, "notes.txt": "my notes" });
  const before = readFileSync(join(folder, "g.col"), "utf8");
  const refusals = [
    ["bench dimax", /neither a file nor a suite/],
    ["bench dimacs", /kempe fetch/],
    ["bench quick --only nothing", /no instance matches "nothing"/],
    ["bench g.col -a tabucol,nope", /no algorithm "nope"/],
    ["bench g.col -a head --set bias=0.5,2", /bias must be/],
    ["bench g.col -a dsatur --set bias=0.5", /no chosen algorithm has the parameter "bias"/],
    ["bench g.col -a dsatur,rlf --compare dsatur,head", /--compare takes two of/],
    ["bench g.col --seeds 5-1", /seeds/],
    ["bench g.col -a dsatur --log notes.txt", /notes.txt:1: this is not a line of a campaign log/],
    ["bench g.col -a dsatur -o ./g.col", /would replace the instance/],
    ["report notes.txt -o notes.txt", /would replace the log/],
  ];
  for (const [line, message] of refusals) {
    const { code, stderr } = await kempe(folder, line);
    assert.is(code, 2, line);
    assert.match(stderr, message);
  }
  assert.is(readFileSync(join(folder, "notes.txt"), "utf8"), "my notes");
  assert.is(readFileSync(join(folder, "g.col"), "utf8"), before);
  assert.equal(readdirSync(folder).sort(), ["g.col", "notes.txt"]);
});

test("a campaign passes on every flag that says what the problem is", () => {
  const names = addProblemFlags(new Command()).options.map((option) => option.attributeName());
  assert.equal(
    names.filter((name) => !Object.hasOwn(QUESTION, name)),
    ["lists"],
  );
});

test.run();
