import type { Codec } from '../../codec/codec.ts';
import type { Condition, Flag, PlannedField, StructPlan } from '../../codec/plan.ts';
import { greatest } from '../../codec/rule.ts';
import { codecsOf } from '../../codec/traits.ts';
import { wordsOf } from '../names.ts';
import type { Expression, IntegerType, Member, Step, Type } from '../program.ts';
import { member, not, op } from './build.ts';
import { namedValues, noteOnInteger, rangeOf } from './counts.ts';
import { holderOf, integerPart } from './integers.ts';
import { listPart } from './lists.ts';
import type { Part, Site } from './part.ts';

/** One type that a field can have, and the way through its conditions that leads there. */
export interface Outcome {
  readonly codec: Codec;
  readonly site: Site;
  readonly part: Part;
  readonly placeIn: (struct: Expression) => Expression;
  readonly way: readonly Turn[];
}

interface Turn {
  readonly condition: Condition;
  readonly holds: boolean;
}

/** A struct's fields as the members of a record, and the flags that choose among them. */
export class Fields {
  readonly type: Type | undefined;
  readonly #outcomes: Outcome[][];

  constructor(
    readonly plan: StructPlan,
    site: Site,
  ) {
    const claim = site.members();
    const members: Member[] = [];
    this.#outcomes = plan.fields.map((field, index) => {
      if (field.rule) return [];
      const room = roomFor(index, plan, site.room);
      const holder = sharedHolder(field);
      const ways = waysOf(field.condition ?? field.codec);
      let key: string | undefined;
      return ways.map(({ codec, way }, nth) => {
        const own = [...wordsOf(field.name), ...(holder || ways.length === 1 ? [] : suffixOf(way))];
        const inner = field === plan.bare ? site.within(room, own) : site.inner(field.name, room, own);
        const part = holder ? integerPart(codec, inner, holder) : lowerField(codec, index, plan, inner);
        if (part.type && !(holder && nth > 0)) {
          key = claim(own);
          members.push({ name: key, type: part.type, note: noteOn(part, way, holder && ways) });
        }
        const name = key ?? '';
        return { codec, site: inner, part, way, placeIn: (of) => (field === plan.bare ? of : member(of, name)) };
      });
    });
    this.type = plan.bare ? members[0]?.type : site.record(members);
  }

  /** Of a field with no condition. */
  only(index: number): Outcome {
    return this.#outcomes[index]?.[0] as Outcome;
  }

  least(index: number): number {
    const { size, condition, tagField } = this.plan.fields[index] as PlannedField;
    return size ?? (condition || tagField !== undefined ? 0 : this.only(index).part.least);
  }

  /** The steps for whichever type the flags choose. */
  choose(index: number, struct: Expression, stepsFor: (outcome: Outcome) => Step[]): Step[] {
    const { codec, condition } = this.plan.fields[index] as PlannedField;
    const waiting = [...(this.#outcomes[index] ?? [])];
    const walk = (branch: Codec | Condition | undefined): Step[] => {
      if (branch === undefined) return [];
      if (!('flags' in branch)) return stepsFor(waiting.shift() as Outcome);
      const arms = [{ test: this.#holds(branch, struct), steps: walk(branch.then) }];
      const otherwise = walk(branch.otherwise);
      const [next] = otherwise;
      if (next?.kind !== 'if' || otherwise.length > 1) return [{ kind: 'if', arms, otherwise }];
      return [{ ...next, arms: [...arms, ...next.arms] }];
    };
    return walk(condition ?? codec);
  }

  #holds({ flags, set }: Condition, struct: Expression): Expression {
    return op('and', ...flags.map((flag) => (set ? this.#isSet(flag, struct) : negated(this.#isSet(flag, struct)))));
  }

  /** A flag in a field that is not sent is clear, whatever its member holds. */
  #isSet(flag: Flag, struct: Expression): Expression {
    const outcomes = this.#outcomes[this.plan.fields.findIndex(({ name }) => name === flag.field)] ?? [];
    const tests = outcomes.flatMap(({ part, placeIn, way }) => {
      const isSet = part.isSet?.(placeIn(struct), flag.member);
      const turns = way.map(({ condition, holds }) =>
        (holds ? (test: Expression) => test : negated)(this.#holds(condition, struct)),
      );
      return isSet ? [op('and', ...turns, isSet)] : [];
    });
    return op('or', ...tests);
  }
}

function negated(test: Expression): Expression {
  return test.kind === 'operation' && test.operator === '<>' ? { ...test, operator: '=' } : not(test);
}

function waysOf(branch: Codec | Condition | undefined, way: readonly Turn[] = []): Pick<Outcome, 'codec' | 'way'>[] {
  if (branch === undefined) return [];
  if (!('flags' in branch)) return [{ codec: branch, way }];
  return [true, false].flatMap((holds) =>
    waysOf(holds ? branch.then : branch.otherwise, [...way, { condition: branch, holds }]),
  );
}

/** Integers that differ only in width share one member, as a heart rate's `u8` and `u16` do. */
function sharedHolder(field: PlannedField): IntegerType | undefined {
  const shapes = codecsOf(field).map(({ shape }) => shape);
  const plain = shapes.filter((shape) => shape.kind === 'integer' || shape.kind === 'scaled');
  if (shapes.length < 2 || plain.length < shapes.length || plain.some((shape) => namedValues(shape).length > 0))
    return undefined;
  const meanings = new Set(plain.map((shape) => `${rangeOf(shape).min < 0n} ${noteOnInteger(shape, [])}`));
  const widest = plain.map(rangeOf).reduce((most, range) => (range.bits > most.bits ? range : most));
  return meanings.size === 1 && widest.bits <= 64 ? holderOf(widest) : undefined;
}

function lowerField(codec: Codec, index: number, { fields }: StructPlan, site: Site): Part {
  const counts = fields.flatMap(({ rule }) =>
    rule?.kind === 'countOf' && rule.first === index ? [greatest(rule) - rule.plus] : [],
  );
  const { shape } = codec;
  return counts.length > 0 && shape.kind === 'array'
    ? listPart(shape.element, site, Math.min(...counts))
    : site.lower(codec);
}

/** What the fixed fields leave, and any length that covers it can tell. */
function roomFor(index: number, { fields }: StructPlan, room: number): number {
  const others = fields.reduce((total, { size = 0 }, at) => total + (at === index ? 0 : size), 0);
  const told = fields.map(({ rule }) =>
    rule?.kind === 'lengthOf' && rule.first <= index && index <= rule.last ? greatest(rule) - rule.plus : Infinity,
  );
  return Math.min(room - others, ...told);
}

/** `if wide`, `otherwise` */
function suffixOf(way: readonly Turn[]): string[] {
  const { condition, holds } = way.at(-1) as Turn;
  if (!holds) return ['otherwise'];
  return [condition.set ? 'if' : 'unless', ...condition.flags.flatMap((flag) => wordsOf(flag.member ?? flag.field))];
}

function noteOn({ note }: Part, way: readonly Turn[], shared: Pick<Outcome, 'codec' | 'way'>[] | undefined): string {
  const sent = shared?.map((each) => `${each.codec.name} ${describeWay(each.way)}`).join('; ');
  return [note, sent ?? (way.length > 0 && `only ${describeWay(way)}`)].filter(Boolean).join('; ');
}

function describeWay(way: readonly Turn[]): string {
  const turns = way.map(({ condition: { flags, set }, holds }) => {
    return `${flags.map(({ path }) => path).join(holds ? ' and ' : ' or ')} ${holds && flags.length > 1 ? 'are' : 'is'} ${set === holds ? 'set' : 'clear'}`;
  });
  return `while ${turns.join(', and ')}`;
}
