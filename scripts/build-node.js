// Bundles the command, its solver process and each worker into one CommonJS file each. Node's loader of ES modules takes a
// millisecond or two for each file, which would be most of the time that a small problem takes.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { basename, relative } from "node:path";
import { build } from "esbuild";
import { redirect, writeLicenses } from "./bundling.js";

const [BIN, LAUNCHER, COMMAND] = ["dist/bin", "dist/bin/kempe.js", "dist/bin/command.js"];
/** Packages that every start needs, or that are small and have no CommonJS form. The others stay imports. */
const INLINED = ["@assemblyscript/loader", "character-entities-html4", "commander", "d3-dsv", "d3-force", "flatbush"];

const { dependencies, peerDependencies, imports } = JSON.parse(readFileSync("package.json", "utf8"));

/** @type {import("esbuild").BuildOptions} */
const SHARED = {
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  conditions: [],
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !INLINED.includes(name)),
  // Reading and parsing the file is the largest part of a start. To debug or profile, run dist/src/cli/main.js.
  minify: true,
  lineLimit: 200,
  logLevel: "warning",
};

const solvers = redirect(/^#(highs|cadical)$/, (path) => ({ path: imports[path].default, external: true }));
/** The report's plots need a large package that has no CommonJS form. */
const plots = redirect(/campaign\/report\/html\.js$/, () => ({
  path: "../src/campaign/report/html.js",
  external: true,
}));

/**
 * Makes `import.meta.url` in the command mean what it does in the file that it came from. The solver process is the exception:
 * the command finds its bundle beside itself.
 * @type {import("esbuild").Plugin}
 */
const keepAddresses = {
  name: "keep-addresses",
  setup({ onLoad }) {
    onLoad({ filter: /dist.(src.(cli|campaign|node)|workers)\b.*\.js$/ }, ({ path }) => {
      const source = relative(BIN, path).replaceAll("\\", "/");
      const original = JSON.stringify(source.endsWith("/cli/campaign/support.js") ? "." : source);
      const address = `new URL(${original}, require("node:url").pathToFileURL(__filename)).href`;
      return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", address) };
    });
  },
};

/** @param {string} folder */
async function bundleWorker(folder) {
  const outfile = `dist/workers/${folder}.cjs`;
  await build({ ...SHARED, entryPoints: [`dist/src/${folder}/worker.js`], outfile, plugins: [solvers] });
  const url = `new URL("./${basename(outfile)}", import.meta.url)`;
  writeFileSync(`dist/workers/${folder}.js`, `export const script = { url: () => ${url} };\n`);
}

/**
 * Gives the command's `import()` calls to the function that its launcher passes in.
 * @param {import("esbuild").Metafile} metafile
 */
function redirectImports({ outputs }) {
  const pieces = readFileSync(COMMAND, "utf8").split(/\bimport\(/);
  const calls = outputs[COMMAND].imports.filter(({ kind }) => kind === "dynamic-import");
  if (pieces.length !== calls.length + 1)
    throw new Error(`${COMMAND} has "import(" where it is no call of a named module`);
  writeFileSync(COMMAND, pieces.join("importModule("));
}

/** @param {string[]} workers the folders that have a worker */
export async function bundleForNode(workers) {
  await Promise.all(workers.map(bundleWorker));
  const plugins = [solvers, plots, keepAddresses];
  const { metafile } = await build({
    ...SHARED,
    entryPoints: {
      kempe: "dist/src/cli/launch.js",
      command: "dist/src/cli/main.js",
      solver: "dist/src/cli/campaign/solver.js",
    },
    outdir: BIN,
    metafile: true,
    plugins,
  });
  writeFileSync(`${BIN}/package.json`, '{ "type": "commonjs" }\n');
  writeLicenses(BIN, Object.keys(metafile.inputs));
  redirectImports(metafile);
  chmodSync(LAUNCHER, 0o755);
  execFileSync(process.execPath, ["scripts/keep-bytecode.js", "solve", "instances/petersen.col"], { stdio: "pipe" });
}
