import { notifies } from '../att/properties.ts';
import type { Direction } from '../codec/direction.ts';
import { valueShape } from '../codec/shape.ts';
import { UsageError } from '../errors.ts';
import type { At, Warn } from '../file/locator.ts';
import { encodeText, withNotes } from '../text/encode.ts';
import type { TextTree } from '../text/syntax.ts';
import { declaredType } from './declared-type.ts';
import { longestValue } from './framing.ts';
import type { CharacteristicProfile } from './profile.ts';
import type { CharacteristicEntry } from './schema.ts';
import type { CharacteristicSimulation, SimulatedAnswer, SimulatedReply } from './simulation.ts';

export type Find = (selector: string) => CharacteristicProfile;

type Given = NonNullable<CharacteristicEntry['sim']>;

/** Turns the values under a characteristic's `sim` into bytes. `at` starts from that key. */
export function readSimulation(
  { reply, stream, answers, reads, ...plain }: Given,
  own: CharacteristicProfile,
  find: Find,
  at: At,
): CharacteristicSimulation {
  return {
    ...plain,
    reply: reply && readReply(reply, own, find, (rest, work) => at(['reply', ...rest], work)),
    ...(answers && {
      answers: answers.map((answer, index) =>
        readAnswer(answer, own, find, (rest, work) => at(['answers', index, ...rest], work)),
      ),
    }),
    ...(reads && {
      reads: reads.map((value, index) => at(['reads', index], (warn) => encoded(value, own, 'read', warn))),
    }),
    stream: stream && {
      every: stream.every,
      values: stream.values.map((value, index) =>
        at(['stream', 'values', index], (warn) => notified(value, own, warn)),
      ),
    },
  };
}

function readReply(
  { value, cases, ...rest }: NonNullable<Given['reply']>,
  own: CharacteristicProfile,
  find: Find,
  at: At,
): SimulatedReply {
  const target = at(['on'], () => notifying(find(rest.on)));
  if (cases === undefined)
    return { ...rest, with: rest.with ?? at(['value'], (warn) => notified(value ?? '', target, warn)) };
  const answers = Object.entries(cases).map(([name, answer]) =>
    at(['cases', name], (warn) => [checkCase(name, own), notified(answer, target, warn)] as const),
  );
  return { ...rest, with: new Map(answers) };
}

function readAnswer(
  { to, refuse, notify }: NonNullable<Given['answers']>[number],
  own: CharacteristicProfile,
  find: Find,
  at: At,
): SimulatedAnswer {
  return {
    to: at(['to'], (warn) => encoded(to, own, 'write', warn)),
    refuse,
    notify: notify?.map(({ on, value }, index) =>
      at(['notify', index], (warn) => ({ on, value: notified(value, notifying(find(on)), warn) })),
    ),
  };
}

function notified(value: TextTree, source: CharacteristicProfile, warn: Warn): Uint8Array {
  return encoded(value, source, 'notify', warn);
}

function encoded(value: TextTree, source: CharacteristicProfile, direction: Direction, warn: Warn): Uint8Array {
  const type = declaredType(source, { direction });
  return withNotes(encodeText([value], type, { longest: longestValue(source) }), warn);
}

function notifying(characteristic: CharacteristicProfile): CharacteristicProfile {
  if (notifies(characteristic)) return characteristic;
  throw new UsageError('A reply needs a characteristic with the property notify or indicate.');
}

function checkCase(name: string, written: CharacteristicProfile): string {
  const type = declaredType(written, { direction: 'write' });
  const shape = type && valueShape(type);
  if (shape?.kind !== 'choice') throw new UsageError('"cases" needs a characteristic that takes a union or a one-of.');
  if (shape.choices.has(name)) return name;
  throw new UsageError(`There is no case "${name}". There are: ${[...shape.choices.keys()].join(', ')}.`);
}
