import type { Codec } from '../../codec/codec.ts';
import type { BitField } from '../../codec/shape.ts';
import { wordsOf } from '../names.ts';
import type { Expression, Step } from '../program.ts';
import { builtin, call, member, op, operand, set } from './build.ts';
import type { Counted } from './counts.ts';
import { getRaw, orderOf, putRaw, scalarOf } from './integers.ts';
import type { Cursor, Part, Site } from './part.ts';

/** The bits pass through a local, or two for a `u128`. */
export function bitFieldsPart(fields: readonly BitField[], base: Codec, site: Site): Part {
  const claim = site.members();
  const slots = fields.map((field) => ({
    ...field,
    key: claim(wordsOf(field.name)),
    scalar:
      field.codec.shape.kind === 'bool' ? undefined : scalarOf(field.codec.shape as Counted, site.inner(field.name)),
  }));
  const size = Math.min(base.size ?? 0, 8);
  const starts = base.size === size ? [0] : orderOf(base) === 'be' ? [64, 0] : [0, 64];

  function locals(cursor: Cursor, value: Expression): { step: Step; word: Expression; start: number }[] {
    return starts.map((start) => {
      const [step, word] = cursor.local([...site.own, 'bits'], 'raw', value);
      return { step, word, start };
    });
  }

  return {
    type: site.record(
      slots.map(({ key, width, scalar }) => ({
        name: key,
        type: scalar?.type ?? builtin('bool'),
        note: [scalar && `${width} ${width === 1 ? 'bit' : 'bits'}`, scalar?.note].filter(Boolean).join(', '),
      })),
    ),
    least: base.size ?? 0,
    read(place, from) {
      const held = locals(from, getRaw(base, from, size));
      const sets = slots.map((slot) => {
        const pieces = piecesOf(slot, held).map(({ word, at, width, skipped }) => {
          const piece = call('bits', word, at, width);
          return skipped === 0 ? piece : call('to_bits', piece, skipped, width);
        });
        const raw = op('|', ...pieces);
        return set(member(place, slot.key), slot.scalar?.fromRaw(raw) ?? op('<>', raw, 0));
      });
      return [...held.map(({ step }) => step), ...sets];
    },
    write(place, to) {
      const held = locals(to, operand(0));
      const sets = slots.flatMap((slot) => {
        const own = member(place, slot.key);
        const raw = slot.scalar?.toRaw(own) ?? call('bool_to_bit', own);
        return piecesOf(slot, held).map(({ word, at, width, skipped }) => {
          const piece = skipped === 0 ? raw : call('bits', raw, skipped, width);
          return set(word, op('|', word, call('to_bits', piece, at, width)));
        });
      });
      const checks = slots.flatMap(({ key, scalar }) => scalar?.checks(member(place, key), to) ?? []);
      return [
        ...checks,
        ...held.map(({ step }) => step),
        ...sets,
        ...held.map(({ word }) => putRaw(base, to, word, size)),
      ];
    },
    isSet(place, flag) {
      const slot = slots.find(({ name }) => name === flag);
      return slot && (slot.scalar ? op('<>', member(place, slot.key), 0) : member(place, slot.key));
    },
  };
}

/** Where a field lies in each word that it touches, and how many of its own bits come before that. */
function piecesOf(
  { shift, width }: BitField,
  words: readonly { word: Expression; start: number }[],
): { word: Expression; at: number; width: number; skipped: number }[] {
  return words.flatMap(({ word, start }) => {
    const [first, end] = [Math.max(shift, start), Math.min(shift + width, start + 64)];
    return first < end ? [{ word, at: first - start, width: end - first, skipped: first - shift }] : [];
  });
}
