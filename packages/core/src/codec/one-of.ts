import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { byteCount } from '../bytes/bytes.ts';
import { DecodeError, ValueError } from '../errors.ts';
import { checkCodec, type Codec, type InputOf, type ValueOf, viewOf } from './codec.ts';
import { unknownName } from './enum.ts';
import { allowedLengths, allowsLength, describeLengths } from './lengths.ts';
import { checkRecord } from './record.ts';

export type OneOfValue<C extends Record<string, Codec>> = {
  [K in keyof C]: { type: K; value: ValueOf<C[K]> };
}[keyof C];
export type OneOfInput<C extends Record<string, Codec>> = {
  [K in keyof C]: { type: K; value: InputOf<C[K]> };
}[keyof C];

/**
 * One of several types that differ in length: `oneOf({ u32, u64 })`. The length picks the type when decoding. When
 * encoding, the value names it, because 7 fits both and a width is never guessed.
 */
export function oneOf<C extends Record<string, Codec>>(types: C): Codec<OneOfValue<C>, OneOfInput<C>> {
  const choices = new Map<string, Codec>(Object.entries(types));
  const labels = [...choices.keys()];
  for (const type of choices.values()) checkCodec('A one-of', type);
  checkChoices(choices);

  function choiceAt(length: number): [string, Codec] | undefined {
    // In a stream it may be longer than an attribute. Few different limits keep what is cached for them small.
    const longest = Math.max(MAX_VALUE_LENGTH, 2 ** Math.ceil(Math.log2(length)));
    for (const entry of choices) if (allowsLength(entry[1], length, longest)) return entry;
    return undefined;
  }

  const codec: Codec = {
    name: labels.join(' or '),
    size: undefined,
    shape: { kind: 'oneOf', choices },
    encode(choice) {
      checkRecord(codec.name, ['type', 'value'], choice);
      const type = String(choice.type);
      const chosen = choices.get(type);
      if (chosen === undefined) throw unknownName(type, labels);
      const bytes = chosen.encode(choice.value);
      // `checkChoices` has seen neither a union's unknown tags nor what is longer than an attribute.
      const [readAs = type] = choiceAt(bytes.length) ?? [];
      if (readAs === type) return bytes;
      throw new ValueError(`This ${type} is ${byteCount(bytes.length)}, and would be read as ${readAs}.`);
    },
    decode(source) {
      const bytes = viewOf(source);
      const [type, choice] = choiceAt(bytes.length) ?? [];
      if (choice) return { type, value: choice.decode(bytes) };
      throw new DecodeError(
        `${codec.name} is ${describeLengths(codec)}, but the value has ${byteCount(bytes.length)}.`,
      );
    },
  };
  return codec as Codec<OneOfValue<C>, OneOfInput<C>>;
}

function checkChoices(choices: ReadonlyMap<string, Codec>): void {
  if (choices.size < 2) throw new ValueError('One-of needs at least two types.');
  const owners = new Map<number, string>();
  for (const [label, choice] of choices) {
    if (!/^[\p{L}_][\p{L}\p{N}_-]*(\[\d*\])*$/u.test(label)) {
      throw new ValueError(`"${label}" cannot name a choice. Use letters, digits, _ and -, and start with a letter.`);
    }
    for (const length of allowedLengths(choice)) {
      const owner = owners.get(length);
      if (owner !== undefined) {
        throw new ValueError(
          `${owner} and ${label} can both be ${byteCount(length)}, so the length cannot tell them apart.`,
        );
      }
      owners.set(length, label);
    }
  }
}
