// Runs the command with these arguments, and keeps the bytecode of all that the run compiled, for src/cli/launch.ts.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const { bytecodeFile, script } = createRequire(import.meta.url)("../dist/bin/kempe.js");
process.once("exit", () => writeFileSync(bytecodeFile, script.createCachedData()));
