import { MAX_VALUE_LENGTH } from '@gattkit/core/att/limits.ts';
import { UsageError, messageOf } from '@gattkit/core/errors.ts';
import { namedType } from '@gattkit/core/profile/named-type.ts';
import { parseDuration } from '@gattkit/core/text/duration.ts';
import { parseWholeNumber } from '@gattkit/core/text/number.ts';
import { Argument, type Command, Option } from 'commander';
import { parsePasskey } from '../radio/agent.ts';
import { paint } from './output.ts';

/** A flag whose argument `parse` reads. Its errors name the flag. If it is repeated, `earlier` is its value so far. */
export function parsedOption<Value>(
  flags: string,
  description: string,
  parse: (text: string, earlier?: Value) => Value,
): Option {
  const option = new Option(flags, description);
  return option.argParser((text, earlier: Value | undefined) => {
    try {
      return parse(text, earlier);
    } catch (error) {
      throw new UsageError(`${String(option.long)}: ${messageOf(error)}`);
    }
  });
}

/** In milliseconds, and more than none. */
export function durationOption(flags: string, description: string): Option {
  return parsedOption(flags, description, (text) => {
    const duration = parseDuration(text);
    if (duration === 0) throw new UsageError('The time must be more than 0.');
    return duration;
  });
}

export function offsetOption(flags: string, description: string): Option {
  return parsedOption(flags, description, (text) => parseWholeNumber(text, 'An offset', 0, MAX_VALUE_LENGTH));
}

export function typeOption(description: string): Option {
  return parsedOption('--as <type>', description, namedType);
}

export const deviceArgument = (name = '<device>'): Argument =>
  new Argument(name, 'an address, a platform id or a name');
export const charArgument = (name = '<char>'): Argument => new Argument(name, 'a UUID, a name, SERVICE/CHAR or CHAR#2');

export const adapterOption = (): Option =>
  new Option(
    '--adapter <name>',
    "hciN, direct:hciN, serial:PATH, tcp://HOST:PORT or sim (default: GATTKIT_ADAPTER, or the system's radio)",
  );
export const timeoutOption = (description = 'how long each step may take (default: 10s)'): Option =>
  durationOption('--timeout <time>', description);
export const jsonOption = (): Option => new Option('--json', 'print one JSON object a line');
export const profileOption = (): Option => new Option('--profile <file>', 'take names and types from a device profile');
export const captureOption = (): Option => new Option('--capture <file>', 'record its HCI packets in a btsnoop file');
export const passkeyOption = (): Option =>
  parsedOption(
    '--passkey <digits>',
    'for a device that demands one to pair (default: GATTKIT_PASSKEY, or ask)',
    (text) => parsePasskey(text),
  );

/** The flags of every command that uses an adapter. */
export interface LinkFlags {
  readonly adapter?: string;
  readonly profile?: string;
  readonly timeout?: number;
  readonly capture?: string;
  readonly passkey?: number;
  readonly json?: boolean;
  readonly verbose?: boolean;
}

/** For a command that connects. Call it after the command's own flags, so that those come first in its help. */
export function addLinkOptions(command: Command, timeout?: string): Command {
  return addAdapterOptions(command.addOption(passkeyOption()), timeout);
}

export function addAdapterOptions(command: Command, timeout?: string): Command {
  return command
    .addOption(adapterOption())
    .addOption(profileOption())
    .addOption(timeoutOption(timeout))
    .addOption(captureOption())
    .addOption(jsonOption())
    .option('--verbose', 'log every exchange to standard error');
}

/** Adds examples to a command's help. */
export function examples(command: Command, ...lines: string[]): Command {
  return helpSection(command, 'Examples:', lines);
}

export function helpSection(command: Command, title: string, lines: readonly string[]): Command {
  return command.addHelpText('after', `\n${paint.bold(title)}\n${lines.map((line) => `  ${line}`).join('\n')}`);
}
