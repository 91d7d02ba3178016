import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";

const test = suite("the command's bytecode");
let folder;

test.before(() => {
  folder = mkdtempSync(join(tmpdir(), "kempe-launch-"));
  for (const part of ["dist/bin", "package.json"]) cpSync(part, join(folder, part), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  const probe = 'console.log(JSON.stringify(require("./dist/bin/kempe.js").script.cachedDataRejected ?? null));';
  writeFileSync(join(folder, "probe.cjs"), probe);
});
test.after(() => rmSync(folder, { recursive: true }));

/** Whether V8 refused the bytecode, and the colors of a triangle. */
function launch(...nodeFlags) {
  const words = [...nodeFlags, "probe.cjs", "solve", "-", "--json", "--quiet"];
  const output = execFileSync(process.execPath, words, { cwd: folder, encoding: "utf8", input: "a b\nb c\nc a\n" });
  const [rejected, { value }] = output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return [rejected, value];
}

test("it serves in another folder, and the command also runs where it is unfit, damaged or missing", () => {
  const bin = join(folder, "dist/bin");
  const file = join(
    bin,
    readdirSync(bin).find((name) => name.endsWith(".bin")),
  );
  assert.equal(launch(), [false, 3]);
  assert.equal(launch("--no-opt"), [true, 3]);
  truncateSync(file, 5000);
  assert.equal(launch(), [true, 3]);
  rmSync(file);
  assert.equal(launch(), [null, 3]);
});

test.run();
