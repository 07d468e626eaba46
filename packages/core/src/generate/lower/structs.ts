import { checksumName } from '../../codec/checksum.ts';
import type { PlannedField, Rule, StructPlan } from '../../codec/plan.ts';
import { totalSize } from '../../codec/planner.ts';
import { describeRule, greatest, type NumberRule } from '../../codec/rule.ts';
import { wordsOf } from '../names.ts';
import type { Expression, Step } from '../program.ts';
import { call, hex, op, operand, plus, run, words } from './build.ts';
import type { UnionPart } from './choices.ts';
import { Fields, type Outcome } from './fields.ts';
import { getRaw, orderOf, putRaw } from './integers.ts';
import { countOf, type ListPart } from './lists.ts';
import type { Cursor, Part, Site } from './part.ts';

type Measuring = Rule & { kind: 'lengthOf' | 'countOf' };

/** Follows the plan as `struct-reader.ts` and `struct-writer.ts` do. */
export function structPart(plan: StructPlan, site: Site): Part {
  const fields = new Fields(plan, site);
  return {
    type: fields.type,
    least: plan.fields.reduce((total, _, index) => total + fields.least(index), 0),
    read: (place, from) => new Pass(fields, site, place, from).read(),
    write: (place, to) => new Pass(fields, site, place, to).write(),
  };
}

/** One way through a struct's fields. */
class Pass {
  readonly #all: readonly PlannedField[];
  /** The steps of each field so far. */
  readonly #steps: Step[][] = [];
  /** A local for where a field starts, made when a later step turns out to need it. */
  readonly #starts = new Map<number, [Step, Expression]>();
  readonly #stated = new Map<number, Expression>();

  constructor(
    private readonly fields: Fields,
    private readonly site: Site,
    private readonly place: Expression,
    private readonly cursor: Cursor,
  ) {
    this.#all = fields.plan.fields;
  }

  read(): Step[] {
    for (const [index, field] of this.#all.entries()) {
      const steps = field.rule
        ? this.#readComputed(index, field.rule)
        : this.fields.choose(index, this.place, (outcome) => this.#readField(field, outcome));
      this.#steps.push(steps);
      for (const at of this.fields.plan.fillOrder) {
        if (Math.max(at, this.#rule(at).last) === index) steps.push(...this.#check(at));
      }
    }
    return this.#finished();
  }

  write(): Step[] {
    const holes = new Set<number>();
    const isKnown = (rule: Rule): boolean =>
      rule.kind === 'checksumOf'
        ? rule.last < this.#steps.length && ![...holes].some((hole) => rule.first <= hole && hole <= rule.last)
        : rule.kind !== 'lengthOf' ||
          rule.last < this.#steps.length ||
          this.#fixedSize(rule.first, rule.last + 1) !== undefined;

    for (const [index, { name, rule, size = 0, tagField }] of this.#all.entries()) {
      let steps: Step[];
      if (rule === undefined) {
        steps = this.fields.choose(index, this.place, ({ part, placeIn }) =>
          (tagField === undefined ? part : (part as UnionPart).payload).write(placeIn(this.place), this.cursor),
        );
      } else if (rule.kind === 'tagOf') {
        steps = this.#tag('write', rule);
      } else if (isKnown(rule)) {
        steps = [...this.#fits(rule), putRaw(rule.as, this.cursor, this.#computed(rule))];
      } else {
        holes.add(index);
        steps = [{ kind: 'do', call: call('put_zeros', this.cursor.self, size), note: `${name}, filled in below` }];
      }
      this.#steps.push(steps);
      for (const at of this.fields.plan.fillOrder) {
        const filled = this.#rule(at);
        if (!holes.has(at) || !isKnown(filled)) continue;
        const args = [this.cursor.self, this.#start(at), this.#computed(filled), filled.as.size ?? 0];
        steps.push(...this.#fits(filled), run(`fill_${orderOf(filled.as)}`, ...args));
        holes.delete(at);
      }
    }
    return this.#finished();
  }

  #readComputed(index: number, rule: Rule): Step[] {
    if (rule.kind === 'tagOf') return this.#tag('read', rule);
    const [step, stated] = this.cursor.local(['stated', ...this.#words(index)], 'raw', getRaw(rule.as, this.cursor));
    this.#stated.set(index, stated);
    return [step];
  }

  #readField({ end, tail, tagField }: PlannedField, { codec, part, site, placeIn }: Outcome): Step[] {
    const place = placeIn(this.place);
    const own = tagField === undefined ? part : (part as UnionPart).payload;
    const from = this.cursor.before(tail);
    if (codec.size !== undefined || end.by === 'itself' || end.by === 'rest') return own.read(place, from);
    const stated = this.#stated.get(end.field) as Expression;
    const rule = this.#rule(end.field) as Measuring;
    if (end.by === 'count') return (part as ListPart).readCounted(place, from, plus(stated, -rule.plus));

    const before = this.#size(rule.first, this.#steps.length);
    const size =
      before.kind === 'integer'
        ? plus(stated, -Number(before.value) - rule.plus - end.after)
        : plus(op('-', stated, before), -rule.plus - end.after);
    return this.cursor.window(site, call('take', this.cursor.self, size), (inside) => own.read(place, inside));
  }

  /** A length or a count that has told where a field ends is right already. */
  #check(index: number): Step[] {
    const rule = this.#rule(index);
    const stated = this.#stated.get(index);
    if (!stated || this.#all.some(({ end, condition }) => !condition && 'field' in end && end.field === index))
      return [];
    const fault = words(`${this.site.label}.${this.#all[index]?.name} is not the ${describeRule(rule)}.`);
    const test =
      'plus' in rule && rule.plus < 0
        ? op('=', plus(stated, -rule.plus), this.#measured(rule))
        : op('=', stated, this.#computed(rule));
    const check = call(rule.kind === 'checksumOf' ? 'expect' : 'expect_length', this.cursor.self, test, fault);
    return [{ kind: 'do', call: check, note: rule.kind === 'checksumOf' ? checksumName(rule.with) : '' }];
  }

  #fits(rule: NumberRule): Step[] {
    if (rule.kind === 'checksumOf') return [];
    const size = this.#measured(rule);
    const least = -rule.plus;
    const most = greatest(rule) + least;
    const fault = `The ${describeRule(rule)} in ${this.site.label} does not fit ${rule.as.name}.`;
    if (size.kind === 'integer' || most < 0) {
      const fits = size.kind === 'integer' && size.value >= least && size.value <= most;
      return fits ? [] : [this.cursor.require(operand(false), fault)];
    }
    const bounds = [
      least > 0 ? [op('>=', size, least)] : [],
      most < this.site.room ? [op('<=', size, most)] : [],
    ].flat();
    return bounds.length === 0 ? [] : [this.cursor.require(op('and', ...bounds), fault)];
  }

  /** The length or the count itself, with nothing added. */
  #measured({ kind, first, last }: Measuring): Expression {
    return kind === 'lengthOf' ? this.#size(first, last + 1) : countOf(this.fields.only(first).placeIn(this.place));
  }

  #computed(rule: NumberRule): Expression {
    if (rule.kind !== 'checksumOf') {
      const number = plus(this.#measured(rule), rule.plus);
      // It has been refused by now, but still has to compile.
      return number.kind === 'integer' && number.value < 0n ? operand(0) : number;
    }
    const bytes = [this.cursor.data, this.#start(rule.first), this.#start(rule.last + 1)];
    if (rule.with === 'xor') return call('xor_of', ...bytes);
    if (typeof rule.with === 'string')
      return call(`${rule.with.replace('-', '_')}_of`, ...bytes, 8 * (rule.as.size ?? 0));
    const { width, poly, init, refin, refout, xorout } = rule.with;
    return call('crc_of', ...bytes, width, hex(poly, width), hex(init, width), refin, refout, hex(xorout, width));
  }

  #tag(way: 'read' | 'write', { first }: Rule): Step[] {
    const { part, placeIn } = this.fields.only(first);
    return (part as UnionPart).tag[way](placeIn(this.place), this.cursor);
  }

  /** Of the fields from `first` up to, but without, `end`. */
  #size(first: number, end: number): Expression {
    const fixed = this.#fixedSize(first, end);
    return fixed === undefined ? op('-', this.#start(end), this.#start(first)) : operand(fixed);
  }

  #fixedSize(first: number, end: number): number | undefined {
    return totalSize(this.#all.slice(first, end));
  }

  #start(index: number): Expression {
    if (index === this.#steps.length) return this.cursor.at;
    const local = this.#starts.get(index) ?? this.cursor.local([...this.#words(index), 'at'], 'size', this.cursor.at);
    this.#starts.set(index, local);
    return local[1];
  }

  #finished(): Step[] {
    return this.#steps.flatMap((steps, index) => {
      const start = this.#starts.get(index);
      return start ? [start[0], ...steps] : steps;
    });
  }

  #rule(index: number): NumberRule {
    return this.#all[index]?.rule as NumberRule;
  }

  #words(index: number): readonly string[] {
    return wordsOf(this.#all[index]?.name ?? '');
  }
}
