import { GattkitError, messageOf, UsageError } from '@gattkit/core/errors.ts';
import { printable, printableJson } from '@gattkit/core/text/printable.ts';
import { Command, CommanderError } from 'commander';
import { version } from '../../../../package.json';
import { COMMANDS } from '../commands/index.ts';
import type { Context } from './context.ts';
import { Exit, EXIT_CODE_OF } from './exit-codes.ts';
import { watchForInterruption } from './interruption.ts';
import { examples, helpSection } from './options.ts';
import { errorRecord, note, OUTPUT_CLOSED, paint, paintError, print } from './output.ts';

/** Runs one command line, and returns its exit code. */
export async function run(argv: readonly string[], { loadSimulator }: Pick<Context, 'loadSimulator'>): Promise<number> {
  let exitCode: number = Exit.done;
  const signal = watchForInterruption();
  try {
    const program = await createProgram({ loadSimulator, signal, fail: () => (exitCode = Exit.checkFailed) }, argv[0]);
    // The scripts of `gattkit completion` call this with the line so far.
    if (argv[0] === '__complete') {
      const { complete } = await import('../commands/completion/complete.ts');
      (await complete(program, argv[1] ?? '')).forEach(print);
    } else {
      await program.parseAsync(argv.length === 0 ? ['--help'] : argv, { from: 'user' });
    }
    return exitCode;
  } catch (thrown) {
    if (thrown instanceof CommanderError && thrown.exitCode === 0) return Exit.done;
    const error = thrown instanceof CommanderError ? usageError(thrown, argv[0]) : thrown;
    const code = error instanceof GattkitError ? EXIT_CODE_OF[error.code] : Exit.bug;
    if (code === Exit.interrupted && signal.reason === OUTPUT_CLOSED) return exitCode;
    report(error, argv);
    return code;
  }
}

/** Loads only the command that was asked for, unless it is about the others, which keeps start-up short. */
async function createProgram(context: Context, wanted?: string): Promise<Command> {
  const program = new Command('gattkit')
    .description('Read and write Bluetooth LE characteristics with exactly the bytes of the value.')
    .usage('<command> [options]')
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'show this help')
    .helpCommand(false)
    .configureHelp({ styleTitle: paint.bold, subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: () => undefined, getOutHasColors: () => paint.isColorSupported })
    .enablePositionalOptions()
    .exitOverride();
  examples(
    program,
    'gattkit demo',
    'gattkit explore --adapter sim',
    'gattkit write gattkit-demo command u32:7 --wait status --adapter sim',
  );
  helpSection(program, 'Learn more:', [
    "gattkit help <command>   a command's flags and examples",
    'gattkit help types       the types of values',
    'gattkit help exit-codes  what each exit code means',
  ]);

  const asked = COMMANDS.filter(({ name }) => name === wanted && name !== 'help');
  for (const { name, group, load } of asked.length > 0 ? asked : COMMANDS) {
    (await load()).define(program.command(name).helpGroup(group), context);
  }
  return program;
}

/** Commander's complaint, as a sentence like any other error. */
function usageError({ code, message }: CommanderError, wanted: string | undefined): UsageError {
  const sentence = (code === 'commander.help' ? 'give a command' : message)
    .replace(/^(?:error: )?(.)/, (_, first: string) => first.toUpperCase())
    .replace(/\n\((Did you mean .*)\)$/, '. $1')
    .replace(/(?<![.?])$/, '.');
  const command = COMMANDS.find(({ name }) => name === wanted);
  return new UsageError(`${sentence} See "gattkit help${command ? ` ${command.name}` : ''}".`);
}

function report(error: unknown, argv: readonly string[]): void {
  const known = error instanceof GattkitError;
  const message = known ? error.message : `${messageOf(error)} (This is a bug in gattkit; --verbose shows where.)`;
  if (argv.includes('--json')) note(printableJson({ error: known ? errorRecord(error) : { code: 'bug', message } }));
  else note(`${paintError.red('error:')} ${printable(message)}`);
  if (!known && error instanceof Error && argv.includes('--verbose')) note(String(error.stack));
}
