import { homedir } from 'node:os';
import { shortUuid } from '@gattkit/core/att/uuid.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { GattkitError } from '@gattkit/core/errors.ts';
import { catalogOf, entriesOf } from '@gattkit/core/profile/catalog.ts';
import { declaredType } from '@gattkit/core/profile/declared-type.ts';
import { DEMO_NAME, demoProfile } from '@gattkit/core/profile/demo.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { standardCharacteristics, type StandardNames, standardServices } from '@gattkit/core/standard/names.ts';
import { inputOf } from '@gattkit/core/text/input.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { type Command, Option } from 'commander';
import { loadProfile } from '../../files/profile.ts';
import { TOPICS } from '../../terminal/topics.ts';
import { typeChoices } from '../../terminal/type-choices.ts';
import { locate, type Position } from './line.ts';
import { FILES } from './scripts.ts';

type Candidate = readonly [word: string, description?: string | undefined];

/** The answer to Tab at the end of `line`, as the shells' scripts read it. It comes from the commands' own definitions. */
export async function complete(program: Command, line: string): Promise<string[]> {
  const position = locate(program, line);
  const { command, partial, slot } = position;
  const wantsFlag = partial.startsWith('-') && !(slot instanceof Option);
  // The placeholder says what is wanted: `file` in `--profile <file>`.
  const kind = slot instanceof Option ? /<(.*)>/.exec(slot.flags)?.[1] : slot?.name();
  if (!wantsFlag && /^(file|folder|path|scenario|capture)/.test(kind ?? '')) return [FILES];

  const candidates = wantsFlag ? flagsOf(command) : await candidatesFor(kind, position, program);
  return candidates
    .filter(([word]) => word.startsWith(partial))
    .map((candidate) => candidate.flatMap((text) => (text ? printable(text) : [])).join('\t'));
}

async function candidatesFor(kind: string | undefined, position: Position, program: Command): Promise<Candidate[]> {
  const { command, slot, operands } = position;
  if (command === program) return operands.length === 0 ? commandsOf(program) : [];
  if (slot?.argChoices) return slot.argChoices.map((choice) => [choice]);
  if (slot?.name() === 'adapter') return [['system'], ['hci0'], ['sim', 'the built-in simulator']];

  const profile = await profileAt(position);
  const entries = profile && entriesOf(catalogOf(profile.services));
  switch (kind) {
    case 'topic':
      return [...commandsOf(program), ...Array.from(TOPICS.keys(), (topic): Candidate => [topic])];
    case 'device':
      return [[profile?.name ?? DEMO_NAME]];
    case 'service':
      return standardNames(standardServices);
    case 'char':
      return (
        entries?.map(({ selector, uuid }) => [selector, shortUuid(uuid)]) ?? standardNames(standardCharacteristics)
      );
    case 'type': {
      const types = typeChoices().map(({ codec, summary }): Candidate => [codec.name, summary]);
      // As an operand, it may be a characteristic too. The standard ones wait for three letters, or they would bury the types.
      const orChar = !(slot instanceof Option) && (profile !== undefined || position.partial.length >= 3);
      return orChar ? [...(await candidatesFor('char', position, program)), ...types] : types;
    }
    case 'value': {
      const name = (command.name() === 'encode' ? position.flags.get('--as') : operands[1]) ?? '';
      const entry = entries?.find(({ selector, uuid }) => [selector, shortUuid(uuid)].includes(name));
      const uuid = standardCharacteristics.uuidOf(name);
      const described = entry?.attribute ?? (uuid === undefined ? undefined : { uuid });
      return valuesOf(described && declaredType(described, { direction: 'write', suggested: true }));
    }
    default:
      return [];
  }
}

/** Tab is no place for an error, so a profile that does not load is none. */
async function profileAt({ flags, operands }: Position): Promise<Profile | undefined> {
  const file = flags.get('--profile');
  if (file === undefined) return operands[0] === DEMO_NAME ? demoProfile() : undefined;
  try {
    return await loadProfile(file.replace(/^~(?=\/)/, homedir));
  } catch (error) {
    if (error instanceof GattkitError) return undefined;
    throw error;
  }
}

function commandsOf(program: Command): Candidate[] {
  return program.commands.map((command) => [command.name(), command.summary() || command.description()]);
}

function flagsOf(command: Command): Candidate[] {
  const options = command.createHelp().visibleOptions(command);
  return options.map(({ long = '', description }) => [long, description]);
}

function standardNames(names: StandardNames): Candidate[] {
  return names.uuids().map((uuid) => [names.nameOf(uuid) ?? uuid, shortUuid(uuid)]);
}

/** The names or the alternatives that a known type has, or else the start of `TYPE:TEXT`. */
function valuesOf(known: Codec | undefined): Candidate[] {
  const words = known && inputOf(known).completions;
  if (words) return words.map(({ text, number }) => (number === undefined ? [text] : [text, String(number)]));
  return typeChoices().map(({ codec, summary }) => [`${codec.name}:`, summary]);
}
