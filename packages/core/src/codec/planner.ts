import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { inField, ValueError } from '../errors.ts';
import type { Computed } from './computed.ts';
import { type Branch, conditionOf, outcomesOf } from './condition.ts';
import { checkCodec, type Codec, wrongType } from './codec.ts';
import type { End, Field, PlannedField, Rule, StructPlan } from './plan.ts';
import { checkName, unknownField } from './record.ts';
import { standIn } from './rule.ts';
import { codecsOf, holdsValue, isUnion, showsEnd } from './traits.ts';

export type Member = Branch | Computed;
export type Members = Readonly<Record<string, Member>>;

/** A field before it is known where it ends. */
type Draft = Omit<PlannedField, 'end' | 'tail'>;

/** Checks a struct's definition. An error has the path of the field at fault. */
export function planStruct(members: Members): StructPlan {
  if (Object(members) !== members) throw wrongType('A struct', 'an object of fields', members);
  const entries = Object.entries(members);
  if (entries.length === 0 || entries.length > MAX_VALUE_LENGTH) {
    throw new ValueError(`A struct has 1 to ${MAX_VALUE_LENGTH} fields, not ${entries.length}.`);
  }
  const drafts: Draft[] = [];
  for (const [name, member] of entries) {
    checkName(name);
    drafts.push(inField(name, () => draftOf(name, member, members, drafts)));
  }
  const fields = drafts.map((draft, index) => ({
    ...draft,
    end: inField(draft.name, () => endOf(draft, index, drafts)),
    tail: totalSize(drafts.slice(index + 1)),
  }));
  const [only, another] = fields.filter(({ codec }) => holdsValue(codec));
  const bare = only && !another && !only.condition && isUnion(only.codec) ? only : undefined;
  return { fields, fillOrder: fillOrderOf(fields), bare };
}

export function totalSize(fields: readonly Draft[]): number | undefined {
  return fields.reduce<number | undefined>(
    (total, { size }) => (total === undefined || size === undefined ? undefined : total + size),
    0,
  );
}

function draftOf(name: string, member: Member, members: Members, earlier: readonly Draft[]): Draft {
  if (Object(member) !== member || !('of' in member || 'flags' in member)) checkCodec('A field', member);
  if ('of' in member) {
    const rule = ruleOf(member, members, earlier);
    return { name, codec: standIn(rule), size: rule.as.size, rule };
  }
  if (!('flags' in member)) {
    const tagField = earlier.findIndex(({ rule }) => rule?.kind === 'tagOf' && rule.first === earlier.length);
    return { name, codec: member, size: member.size, tagField: tagField < 0 ? undefined : tagField };
  }
  const condition = conditionOf(member, earlier);
  const outcomes = outcomesOf(condition);
  const codec = outcomes[0] as Codec;
  if (outcomes.some((other) => other && holdsValue(other) !== holdsValue(codec))) {
    throw new ValueError('A field cannot be padding in one case and a value in the other.');
  }
  return {
    name,
    codec,
    condition,
    size: outcomes.every((other) => other?.size === codec.size) ? codec.size : undefined,
  };
}

function ruleOf(computed: Computed, members: Members, earlier: readonly Draft[]): Rule {
  const names = Object.keys(members);
  const ends = computed.of.split(/\.\.(.*)/s, 2).map((end) => end.trim());
  const [first = 0, last = first] = ends.map((end) => {
    if (!names.includes(end)) throw unknownField(end, names);
    return names.indexOf(end);
  });
  if (last < first) throw new ValueError(`${computed.of} runs backwards. Write ${ends.toReversed().join('..')}.`);
  const range = { of: ends.join('..'), first, last };
  const target = members[range.of];
  const shape = target && 'shape' in target ? target.shape : undefined;

  if (computed.kind === 'countOf' && (shape?.kind !== 'array' || shape.count !== undefined)) {
    throw new ValueError(`A count is of an array that has no count and no condition, and ${range.of} is not one.`);
  }
  if (computed.kind !== 'tagOf') return { ...computed, ...range };
  if (shape?.kind !== 'union')
    throw new ValueError(`A tag is of a union with no condition, and ${range.of} is not one.`);
  if (first < earlier.length)
    throw new ValueError(`The tag must come before ${range.of}, which cannot be read without it.`);
  const twin = earlier.find(({ rule }) => rule?.kind === 'tagOf' && rule.first === first);
  if (twin) throw new ValueError(`${twin.name} already is the tag of ${range.of}.`);
  return { kind: 'tagOf', as: shape.tag, ...range };
}

function endOf(field: Field, index: number, fields: readonly Draft[]): End {
  const codecs = codecsOf(field);
  if (codecs.every(({ size }) => size !== undefined)) return { by: 'itself' };
  const covering = fields
    .slice(0, index)
    .flatMap(({ rule }, at) => (rule && rule.first <= index && index <= rule.last ? [{ ...rule, at }] : []));
  for (const { kind, last, at } of covering) {
    const after = totalSize(fields.slice(index + 1, last + 1));
    if (kind === 'lengthOf' && after !== undefined) return { by: 'length', field: at, after };
  }
  const count = covering.find(({ kind }) => kind === 'countOf');
  if (count) return { by: 'count', field: count.at };
  const open = codecs.find((codec) => !showsEnd(codec));
  if (open === undefined) return { by: 'itself' };
  const varying = fields.slice(index + 1).find(({ size }) => size === undefined);
  if (varying === undefined) return { by: 'rest' };
  throw new ValueError(
    `The end of this field cannot be known: ${open.name} does not show it, and ${varying.name} after it varies in size too. ` +
      'Put a lengthOf or a countOf before it, or make it terminated.',
  );
}

/** Only a checksum reads bytes. A length needs no more than sizes, and every computed field has one from the start. */
function fillOrderOf(fields: readonly Draft[]): number[] {
  const order = new Set<number>();
  function visit(index: number, waiting: readonly string[]): void {
    const { name, rule } = fields[index] as Draft;
    if (rule === undefined || order.has(index)) return;
    if (waiting.includes(name)) {
      const circle = [...waiting.slice(waiting.indexOf(name) + 1), name].join(', which covers ');
      throw new ValueError(`A checksum cannot depend on itself, and this one covers ${circle}.`, [name]);
    }
    if (rule.kind === 'checksumOf') for (let at = rule.first; at <= rule.last; at++) visit(at, [...waiting, name]);
    order.add(index);
  }
  fields.forEach((_, index) => visit(index, []));
  return [...order];
}
