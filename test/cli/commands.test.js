import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { formatGraph } from "#src/formats/write.js";
import { randomGraph } from "../support/graphs.js";

const test = suite("command line");
const MAIN = resolve(JSON.parse(readFileSync("package.json", "utf8")).bin.kempe);
const [EXAMS, SLOTS] = ["exams.csv", "exam-slots.csv"].map((name) => resolve("instances", name));
const TRIANGLE = "p edge 4 3\ne 1 2\ne 2 3\ne 1 3\n";
let folder;

test.before(() => {
  folder = mkdtempSync(join(tmpdir(), "kempe-cli-"));
  write("triangle.col", TRIANGLE);
  write("hard.col", formatGraph(randomGraph(200, 0.5, 1).edges, "dimacs"));
});
test.after(() => rmSync(folder, { recursive: true }));

const write = (name, content) => writeFileSync(join(folder, name), content);
const read = (name) => readFileSync(join(folder, name), "utf8");

/** Runs a command line, whose words are split at spaces, and checks its exit code. */
function kempe(code, line, options = {}) {
  const words = Array.isArray(line) ? line : line.split(" ");
  const run = spawnSync(process.execPath, [MAIN, ...words], { cwd: folder, encoding: "utf8", input: "", ...options });
  assert.is(run.status, code, `kempe ${words.join(" ")}: ${run.stdout}${run.stderr}`);
  assert.not.match(run.stderr, /\n\s+at /);
  return run;
}

test("solve prints DIMACS lines with colors from 1, and its summary apart", () => {
  const { stdout, stderr } = kempe(0, "solve -", { input: gzipSync(TRIANGLE) });
  assert.match(stdout, /^s col 3\nb 3\n(l [1-4] [1-3]\n){4}$/);
  assert.match(stderr, /optimal: 3 colors/);
  assert.match(kempe(0, "verify triangle.col -", { input: stdout }).stdout, /^valid: 3 colors/);
});

test("verify rechecks the proof of a JSON result, and rejects a false claim", () => {
  const result = JSON.parse(kempe(0, "solve triangle.col --json --quiet").stdout);
  const verify = (code, claims) =>
    kempe(code, "verify triangle.col -", { input: JSON.stringify({ ...result, ...claims }) }).stdout;
  assert.match(verify(0, {}), /so this is optimal/);
  assert.match(verify(3, { proof: { kind: "clique", vertices: [1, 2, 4] } }), /the proof does not hold/);
});

test("verify rejects a conflict, a missing vertex, a second color and a wrong count", () => {
  const input = "s col 3\nl 1 1\nl 2 1\nl 3 2\nl 3 3\n";
  const { reasons } = JSON.parse(kempe(3, "verify triangle.col - --json", { input }).stdout);
  assert.is(reasons.length, 3, reasons.join("\n"));
  kempe(3, "verify triangle.col -", { input: "s col 2\nl 1 1\nl 2 2\nl 3 3\nl 4 1\n" });
});

test("the exit code tells infeasible from unsolved", () => {
  assert.match(kempe(3, "solve triangle.col --colors 2").stdout, /^c no solution: infeasible\nb 3\n$/);
  const { conflicts } = JSON.parse(kempe(4, "solve hard.col -k 18 -a tabucol --iterations 100 --json").stdout);
  assert.ok(conflicts > 0);
});

test("a timetable goes from groups and lists to CSV, and back in as a start", () => {
  kempe(0, ["solve", EXAMS, "--lists", SLOTS, "--output", "slots.csv", "--svg", "slots.svg"]);
  assert.match(read("slots.csv"), /^vertex,color\n[\s\S]*Physics,"Tue 9:00"\n/);
  assert.match(read("slots.svg"), /<svg/);
  kempe(0, ["verify", EXAMS, "slots.csv", "--lists", SLOTS]);
  assert.match(kempe(0, ["solve", EXAMS, "--lists", SLOTS, "--start", "slots.csv"]).stdout, /^l Physics "Tue 9:00"$/m);
});

test("the three files of a list coloring are found from one of them", () => {
  write("toy.graph", "2:1\n0,1\n");
  write("toy.cost", "3\n5 1 2\n");
  write("toy.list", "2:3\n2 0 1\n3 0 1 2\n");
  assert.is(kempe(0, "solve toy.graph").stdout, "s col 3\nb 3\nl 0 1\nl 1 2\n");
});

test("edge colorings are written and verified", () => {
  const { stdout } = kempe(0, "solve triangle.col --edges");
  assert.match(stdout, /^s col 3\nb 3\n(l \d \d \d\n){3}$/);
  kempe(0, "verify triangle.col - --edges", { input: stdout });
});

test("an edge coloring in CSV verifies when a few vertices are the first ends of all edges", () => {
  write("star.col", "p edge 6 5\ne 1 2\ne 1 3\ne 1 4\ne 1 5\ne 1 6\n");
  kempe(0, "solve star.col --edges -o star.csv");
  assert.match(kempe(0, "verify star.col star.csv --edges").stdout, /^valid: 5 colors/);
});

test("a picture replaces neither the solution nor the start", () => {
  kempe(0, "solve triangle.col -o first.sol");
  const before = read("first.sol");
  for (const flag of ["--output", "--start"]) {
    assert.match(kempe(2, `solve triangle.col ${flag} first.sol --svg first.sol`).stderr, /--svg needs a file/);
  }
  assert.is(read("first.sol"), before);
});

test("info prints a problem's name without its control characters", () => {
  write(
    "named.json",
    JSON.stringify({ ...JSON.parse(readFileSync("instances/town.json", "utf8")), name: "a\x1b[2Jb" }),
  );
  assert.match(kempe(0, "info named.json").stdout, /^name +a.*\[2Jb$/m);
  assert.not.ok(kempe(0, "info named.json").stdout.includes("\x1b"));
});

test("a matrix that is not square needs --distance 2", () => {
  write("wide.mtx", "%%MatrixMarket matrix coordinate pattern general\n1 3 2\n1 1\n1 3\n");
  assert.match(kempe(2, "solve wide.mtx").stderr, /--distance 2/);
  assert.match(kempe(0, "solve wide.mtx --distance 2").stdout, /^s col 2\n/);
});

test("an edge coloring in CSV has the two ends of each row in the order of the table", () => {
  const simple = ["5a,Kim", "5a,Lee", "5b,Kim", "5b,Lee"];
  for (const rows of [simple, [...simple, "5b,Lee", "Lee,5b"]]) {
    write("pairs.csv", `source,target\n${rows.join("\n")}\n`);
    kempe(0, "solve pairs.csv --edges --multigraph -o week.csv");
    const pairs = read("week.csv").match(/^.*(?=,\d+$)/gm);
    assert.equal(pairs.toSorted(), rows.toSorted());
    kempe(0, "verify pairs.csv week.csv --edges --multigraph");
  }
});

test("a file of many graphs gets one result each", () => {
  const input = "A_\nBw\nA?\n";
  const { stdout } = kempe(3, "solve - --colors 2", { input });
  assert.equal(stdout.match(/^[sc] .*/gm), ["s col 2", "c no solution: infeasible", "s col 1"]);
  write("many.sol", stdout);
  assert.equal(kempe(3, "verify - many.sol", { input }).stdout.match(/^\w+/gm), ["valid", "invalid", "valid"]);
});

test("convert and info recognize a GEOM file", () => {
  write("cells.col", "p band 2 3\ne 1 1 4\ne 1 2 3\ne 2 2 9\nn 1 2\nn 2 1\n");
  const { format, transmitters } = JSON.parse(kempe(0, "info cells.col --json").stdout);
  assert.equal([format, transmitters], ["geom", 2]);
  // One channel each is 1 and 4. With two for the first cell, the other fits at 4 between 1 and 7.
  for (const [flag, highest] of [
    ["", 4],
    [" --demands", 7],
  ]) {
    kempe(0, `convert cells.col cells.json${flag}`);
    assert.is(JSON.parse(kempe(0, "solve cells.json --json").stdout).value, highest);
  }
  assert.match(kempe(2, "convert triangle.col triangle.json --demands").stderr, /only to a GEOM file/);
});

test("convert and info", () => {
  kempe(0, "convert triangle.col triangle.graphml.gz");
  const { format, vertices, edges, components, maxDegree, lowerBound, upperBound } = JSON.parse(
    kempe(0, "info triangle.graphml.gz --json").stdout,
  );
  assert.equal([format, vertices, edges, components, maxDegree, lowerBound, upperBound], ["graphml", 4, 3, 2, 2, 3, 3]);
  assert.match(kempe(0, "convert triangle.col - --to cnf --colors 3").stdout, /^p cnf /m);
});

test("algorithms lists the records with their parameters", () => {
  const [head] = JSON.parse(kempe(0, "algorithms head --json").stdout);
  assert.is(head.parameters.tabuIterations.type, "integer");
});

test("bad usage gets exit code 2 and the valid choices", () => {
  for (const [line, message] of [
    ["paint", /Commands: solve, verify/],
    ["solve triangle.col --colours 3", /Flags: .*--colors/],
    ["solve triangle.col --algorithm magic", /choose from auto/],
    ["solve triangle.col -a head --set speed=3", /it takes tabuIterations/],
    ["solve triangle.col --threads 0", /from 1 to 256/],
    ["solve triangle.col --demands", /does not apply to a coloring problem/],
    ["solve missing.col", /cannot read missing.col: no such file/],
    ["solve triangle.col -o missing/out.sol", /cannot write missing\/out.sol/],
  ])
    assert.match(kempe(2, line).stderr, message);
});

test("a write that fails keeps the old file and leaves no other", () => {
  write("kept.graphml", "old");
  kempe(2, "solve - -o kept.graphml", { input: '[["a", "\\u0001"]]' });
  assert.is(read("kept.graphml"), "old");
  assert.equal(
    readdirSync(folder).filter((name) => name.startsWith("kept")),
    ["kept.graphml"],
  );
});

test("a run without a solution keeps the file that it started from", () => {
  write("earlier.sol", "l 1 1\n");
  kempe(3, "solve triangle.col --colors 2 --start earlier.sol -o earlier.sol");
  kempe(3, "solve triangle.col --colors 2 --start earlier.sol -o ./earlier.sol");
  assert.is(read("earlier.sol"), "l 1 1\n");
});

test("a solution never replaces any file of its problem", () => {
  mkdirSync(join(folder, "links"));
  const files = {
    "own.col": TRIANGLE,
    "own.col.w": "1\n2\n3\n4\n",
    "lists.csv": "1,a\n2,b\n3,c\n4,a\n",
    "pair.graph": "2:1\n0,1\n",
    "pair.cost": "2\n1 1\n",
    "pair.list": "2:2\n2: 0 1\n2: 0 1\n",
    "links/var.txt": "1 1\n2 1\n",
    "links/dom.txt": "1 2 10 20\n",
    "links/ctr.txt": "1 2 C > 5\n",
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  for (const line of [
    "solve own.col -o ./own.col",
    "clique own.col -o own.col",
    "solve own.col --objective weight -o own.col.w",
    "solve own.col --lists lists.csv -o lists.csv",
    "solve pair.graph -o pair.list",
    "solve links -o links/ctr.txt",
    "solve links/var.txt --svg links/dom.txt",
  ])
    assert.match(kempe(2, line).stderr, /holds the problem/);
  for (const [name, content] of Object.entries(files)) assert.is(read(name), content);
  kempe(0, "solve links -o links/plan.txt");
});

test("an extension that promises another format gets a warning", () => {
  assert.match(kempe(0, "solve triangle.col -q -o plan.xlsx").stderr, /no xlsx form, so plan.xlsx gets dimacs.*csv/);
  assert.match(read("plan.xlsx"), /^s col 3$/m);
  assert.is(kempe(0, "solve triangle.col -q -o plan.txt").stderr, "");
});

(existsSync("/dev/full") ? test : test.skip)("a full disk gets a message", () => {
  const full = openSync("/dev/full", "w");
  assert.match(kempe(2, "solve triangle.col", { stdio: ["pipe", full, "pipe"] }).stderr, /no space is left/);
  closeSync(full);
});

function start(line) {
  const child = spawn(process.execPath, [MAIN, ...line.split(" ")], { cwd: folder });
  return { child, exit: once(child, "close") };
}

test("a closed pipe is no error", async () => {
  const { child, exit } = start("solve triangle.col");
  child.stdout.destroy();
  child.stderr.destroy();
  assert.equal(await exit, [0, null]);
});

test("Ctrl-C writes the best coloring so far and exits with 130", async () => {
  write("own.csv", Array.from({ length: 200 }, (_, v) => `${v + 1},${v}\n`).join(""));
  const { child, exit } = start("solve hard.col -a tabucol --time 600 --start own.csv -o best.json");
  await once(child.stderr, "data");
  child.kill("SIGINT");
  assert.equal(await exit, [130, null]);
  kempe(0, "verify hard.col best.json");
});

test("Ctrl-C before the last graph keeps a file of solutions that was also the start", async () => {
  const solution = `s col 200\n${Array.from({ length: 200 }, (_, v) => `l ${v} ${v + 1}\n`).join("")}`;
  write("two.g6", kempe(0, "convert hard.col - --to graph6").stdout.repeat(2));
  write("two.sol", solution.repeat(2));
  const { child, exit } = start("solve two.g6 -a tabucol --time 600 --start two.sol -o two.sol");
  await once(child.stderr, "data");
  child.kill("SIGINT");
  assert.equal(await exit, [130, null]);
  assert.is(read("two.sol"), solution.repeat(2));
});

test.run();
