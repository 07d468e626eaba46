import type { Codec } from '../../codec/codec.ts';
import { allowedLengths, describeLengths } from '../../codec/lengths.ts';
import type { IntegerShape, UnionShape } from '../../codec/shape.ts';
import { wordsOf } from '../names.ts';
import type { Arm, Expression, IntegerType, Member, Step, Type } from '../program.ts';
import { builtin, call, hex, named, op, operand, run, set, words } from './build.ts';
import { listed } from './counts.ts';
import { getRaw, holderOf, putRaw } from './integers.ts';
import type { Cursor, Part, Site } from './part.ts';
import { rest } from './simple.ts';

// Unions and one-ofs. Both are a record with a tag, and a member for each case that has a value.

/** A struct may put the tag and the payload apart. */
export interface UnionPart extends Part {
  readonly tag: Pick<Part, 'read' | 'write'>;
  readonly payload: Pick<Part, 'read' | 'write'>;
}

interface Case {
  readonly codec: Codec;
  readonly part: Part;
  readonly constant: Expression;
  readonly placeIn: (choice: Expression) => Expression;
}

export function unionPart({ tag: base, tags, choices }: UnionShape, site: Site): UnionPart {
  const range = base.shape as IntegerShape;
  const held = holderOf(range);
  const { type, cases, unknown } = choiceOf(choices, site, held, (name) => hex(tags.get(name) ?? 0, range.bits), true);
  const tagOf = (place: Expression): Expression => site.part(place, 'tag');

  function dispatch(way: 'read' | 'write', place: Expression, cursor: Cursor, otherwise: Step): Step[] {
    const arms = cases.map(({ constant, part, placeIn }) => ({
      test: constant,
      steps: part[way](placeIn(place), cursor),
    }));
    // Delphi's `case` takes no more than an Integer.
    if (range.bits < 32) return [{ kind: 'switch', on: tagOf(place), arms, otherwise: [otherwise] }];
    const tests = arms.map(({ test, steps }) => ({ test: op('=', tagOf(place), test), steps }));
    return [{ kind: 'if', arms: tests, otherwise: [otherwise] }];
  }

  const tag: UnionPart['tag'] = {
    read: (place, from) => [set(tagOf(place), { kind: 'narrow', type: held, of: getRaw(base, from) })],
    write: (place, to) => [
      ...(range.bits < held.bits
        ? [to.require(op('<=', tagOf(place), range.max), `The tag of ${site.label} is too large.`)]
        : []),
      putRaw(base, to, { kind: 'widen', type: held, of: tagOf(place) }),
    ],
  };
  const payload: UnionPart['payload'] = {
    read(place, from) {
      if (from.tail === undefined)
        return dispatch('read', place, from, run('lose_place', from.self, from.spared, words(site.label)));
      return dispatch('read', place, from, set(unknown(place), call('get_bytes', from.self, rest(from))));
    },
    write: (place, to) => dispatch('write', place, to, run('put_bytes', to.self, unknown(place))),
  };
  return {
    type,
    least: base.size ?? 0,
    tag,
    payload,
    read: (place, from) => [...tag.read(place, from), ...payload.read(place, from)],
    write: (place, to) => [...tag.write(place, to), ...payload.write(place, to)],
  };
}

/** Its tags start at 1, so that a value whose choice was never made is refused. */
export function oneOfPart(codec: Codec, choices: ReadonlyMap<string, Codec>, site: Site): Part {
  const names = [...choices.keys()];
  const held: IntegerType = { kind: 'integer', bits: names.length > 255 ? 16 : 8, signed: false };
  const { type, cases } = choiceOf(choices, site, held, (name) => operand(names.indexOf(name) + 1), false);
  return {
    type,
    least: Math.min(...cases.map(({ part }) => part.least)),
    read(place, from) {
      const [measure, size] = from.local([...site.own, 'size'], 'size', rest(from));
      const arms = cases.map(({ codec: own, constant, part, placeIn }): Arm => ({
        test: isAmong(size, allowedLengths(own, Math.max(site.room, 0))),
        steps: [set(site.part(place, 'tag'), constant), ...part.read(placeIn(place), from)],
      }));
      const fault = words(`${site.label} has to be ${describeLengths(codec)}.`);
      return [measure, { kind: 'if', arms, otherwise: [run('wrong_length', from.self, fault)] }];
    },
    write(place, to) {
      const arms = cases.map(({ constant, part, placeIn }) => ({
        test: constant,
        steps: part.write(placeIn(place), to),
      }));
      const otherwise = [to.require(operand(false), `The tag of ${site.label} is none of its choices.`)];
      return [{ kind: 'switch', on: site.part(place, 'tag'), arms, otherwise }];
    },
  };
}

function choiceOf(
  choices: ReadonlyMap<string, Codec>,
  site: Site,
  held: IntegerType,
  tagFor: (name: string) => Expression,
  takesUnknown: boolean,
): { type: Type; cases: Case[]; unknown: Case['placeIn'] } {
  const claim = site.members();
  const tag = claim(['tag']);
  const constants = site.constants(Array.from(choices.keys(), (name) => [wordsOf(name), tagFor(name)]));
  const members: Member[] = [];
  function add(name: string, { type, note = '' }: Pick<Part, 'type' | 'note'>): Case['placeIn'] {
    const key = claim(wordsOf(name));
    if (type) members.push({ name: key, type, note });
    return (of) => ({ kind: 'case', of, name: key });
  }
  const cases = Array.from(choices, ([name, codec], index) => {
    const part = site.inner(name).lower(codec);
    return { codec, part, constant: named(constants[index]?.name ?? ''), placeIn: add(name, part) };
  });
  const unknown = add('unknown', {
    type: takesUnknown ? builtin('bytes') : undefined,
    note: 'what follows any other tag',
  });
  return {
    type: site.record([{ name: tag, type: held, note: `one of ${listed(constants)}` }], members),
    cases,
    unknown,
  };
}

/** Tests for lengths in rising order, by runs that have one step. */
function isAmong(size: Expression, lengths: readonly number[]): Expression {
  const tests: Expression[] = [];
  for (let index = 0; index < lengths.length; index++) {
    const [first = 0, second = 0] = lengths.slice(index, index + 2);
    const step = second - first;
    let count = 1;
    while (lengths[index + count] === first + count * step) count++;
    if (count < 3) {
      tests.push(op('=', size, first));
    } else {
      tests.push(call('in_steps', size, first, first + (count - 1) * step, step));
      index += count - 1;
    }
  }
  return op('or', ...tests);
}
