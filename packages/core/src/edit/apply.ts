import { amend } from '../codec/amend.ts';
import { bool } from '../codec/bool.ts';
import type { Codec } from '../codec/codec.ts';
import { unknownName } from '../codec/enum.ts';
import { isNamedFlag } from '../codec/flags.ts';
import { type Choice, chosen, codecOfField } from '../codec/parts.ts';
import { unknownField } from '../codec/record.ts';
import { type Field, valueShape } from '../codec/shape.ts';
import { fieldNames, holdsValue, isUnion } from '../codec/traits.ts';
import { inField, ValueError } from '../errors.ts';
import { encodeAs } from '../text/encode.ts';
import type { Change } from './change.ts';

export interface Changed {
  readonly bytes: Uint8Array;
  /** What the user should know, such as that a number was rounded. */
  readonly notes: readonly string[];
}

type Values = Readonly<Record<string, unknown>>;

/** `before` with these changes, and all else as it was. Throws `DecodeError` if it is no value of the type. */
export function applyChanges(codec: Codec, before: Uint8Array, changes: readonly Change[]): Changed {
  const notes: string[] = [];
  const value = changed(codec, codec.decode(before), changes, notes);
  return { bytes: amend(codec, before, value), notes };
}

/** The paths of `changes` start at this value. */
function changed(codec: Codec, value: unknown, changes: readonly Change[], notes: string[]): unknown {
  const [first, second] = changes;
  if (first === undefined) return value;
  if (changes.some(({ path }) => path.length === 0)) {
    if (second) throw new ValueError('This field is given twice.');
    return replaced(codec, value, first.text, notes);
  }
  if (value === undefined) throw new ValueError('This field has no value yet, so give the whole of it.');

  const keys = changes.map(({ path }) => String(path[0]));
  const inner = (key: string): Change[] =>
    changes.filter(({ path }) => path[0] === key).map(({ path, text }) => ({ path: path.slice(1), text }));
  const shape = valueShape(codec);
  switch (shape.kind) {
    case 'record': {
      const names = fieldNames(shape.fields);
      for (const key of keys) if (!names.includes(key)) throw unknownField(key, names);
      return changedFields(shape.fields, value as Values, inner, notes);
    }
    case 'list': {
      const items = value as unknown[];
      const stray = keys.find((key) => !Object.keys(items).includes(key));
      if (stray) throw new ValueError(`There is no element ${stray}. The list has ${items.length}, counted from 0.`);
      return items.map((item, at) => inField(at, () => changed(shape.element, item, inner(String(at)), notes)));
    }
    case 'choice': {
      const part = chosen(shape.choices, value);
      if (!isUnion(codec)) return { ...(value as Choice), value: changed(part.codec, part.value, changes, notes) };
      const stray = keys.find((key) => key !== part.name);
      if (stray) throw new ValueError(`The case is ${part.name}, not ${stray}. For another, give the whole value.`);
      if (!holdsValue(part.codec)) throw new ValueError('This case takes no value.', [part.name]);
      const payload = inField(part.name, () => changed(part.codec, part.value, inner(part.name), notes));
      return { ...(value as Choice), value: payload };
    }
    case 'flags':
      for (const key of keys) if (!shape.names.includes(key)) throw unknownName(key, shape.names.filter(isNamedFlag));
      return shape.names.filter((name) =>
        inField(name, () => changed(bool, (value as string[]).includes(name), inner(name), notes)),
      );
    default:
      throw new ValueError(`${codec.name} is one value, and has no field "${String(keys[0])}".`);
  }
}

/** Fields come and go with their flags. One that gets another type, and so perhaps another unit, has to be given. */
function changedFields(
  fields: readonly Field[],
  before: Values,
  changesOf: (name: string) => Change[],
  notes: string[],
): Values {
  const after: Record<string, unknown> = {};
  for (const field of fields.filter(({ codec }) => holdsValue(codec))) {
    const { name } = field;
    const [codec, changes] = [codecOfField(field, after), changesOf(name)];
    const stays = codec === codecOfField(field, before);
    if (codec && !stays && changes.length === 0)
      throw new ValueError(`The new flags call for this field as ${codec.name}. Set it too.`, [name]);
    // An absent field that is given stays in, for its struct to say which flag leaves it out.
    if (codec || changes.length > 0)
      after[name] = inField(name, () =>
        changed(codec ?? field.codec, stays ? before[name] : undefined, changes, notes),
      );
  }
  return after;
}

function replaced(codec: Codec, before: unknown, text: string, notes: string[]): unknown {
  const { bytes, note } = encodeAs(codec, text);
  const value = codec.decode(bytes);
  if (note) notes.push(note);
  if (valueShape(codec).kind === 'flags') {
    const lost = ((before ?? []) as string[]).filter((bit) => !isNamedFlag(bit) && !(value as string[]).includes(bit));
    if (lost.length > 0)
      notes.push(`This clears ${lost.join(' and ')} too. To change one flag, write FIELD.FLAG=true.`);
  }
  return value;
}
