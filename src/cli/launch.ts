#!/usr/bin/env node
// Starts the bundle of main.ts from the bytecode that the build kept, since parsing it would be most of a short run. This file
// runs only as CommonJS, beside that bundle.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const BUNDLE = "command.js";

/** Bytecode suits only the build of Node that made it, which V8 does not check in full. Any other finds no file. */
const build = [process.version, process.arch, statSync(process.execPath, { throwIfNoEntry: false })?.size].join("-");
export const bytecodeFile: string = join(__dirname, `command-${build}.bin`);

const source = readFileSync(join(__dirname, BUNDLE), "utf8");
export const script: Script = new Script(`(function (require, __filename, importModule) {${source}\n})`, {
  filename: BUNDLE,
  cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
});

// A script has no `import()` of its own.
script.runInThisContext()(require, __filename, (name: string): Promise<unknown> => import(name));
