// The `kempe` command: finds the subcommand, and turns every failure into a message and an exit code.
import { Command, CommanderError } from "commander";
import { isOutOfMemory, KempeError, messageOf, show } from "../errors.js";
import { commands } from "./commands.js";
import { EXIT, note } from "./output.js";

const { readFileSync } = process.getBuiltinModule("node:fs");

/** Ends a usage error with the valid choices. */
function withChoices(message: string, program: Command, chosen: Command | undefined): string {
  const text = message.replace(/^error: /, "kempe: ");
  if (message.includes("unknown command")) return `${text}Commands: ${commands.map(([name]) => name).join(", ")}\n`;
  if (!message.includes("unknown option")) return text;
  return `${text}Flags: ${(chosen ?? program).options.map((option) => option.long).join(", ")}\n`;
}

async function main(): Promise<void> {
  const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
  const wanted = process.argv[process.argv[2] === "help" ? 3 : 2];
  let chosen: Command | undefined;
  const program: Command = new Command("kempe")
    .description("Colors graphs and assigns frequencies.")
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(withChoices(message, program, chosen)) });
  for (const [name, summary, load] of commands) {
    const command = program.command(name).description(summary);
    if (name !== wanted) continue;
    chosen = command;
    (await load()).define(command);
  }
  await program.parseAsync();
}

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.solved : EXIT.badInput;
  if (error instanceof KempeError && error.code !== "internal") {
    note(`kempe: ${error.message}`);
    return EXIT.badInput;
  }
  if (isOutOfMemory(error)) {
    note("kempe: there is not enough memory for this input");
    return EXIT.badInput;
  }
  note(`kempe: internal fault: ${error instanceof Error ? messageOf(error) : show(error)}`);
  if (process.env.KEMPE_DEBUG) console.error(error);
  return EXIT.fault;
}

main().catch((error: unknown) => {
  process.exitCode = exitCodeOf(error);
});
