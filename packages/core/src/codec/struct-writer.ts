import { concatBytes } from '../bytes/bytes.ts';
import { inField, ValueError } from '../errors.ts';
import { decide, isSet } from './condition.ts';
import type { Field, Flag, PlannedField, StructPlan } from './plan.ts';
import { missingField } from './record.ts';
import { compute, describeRule, greatest } from './rule.ts';
import { isOptional } from './traits.ts';

type Values = Readonly<Record<string, unknown>>;

/** Encodes the fields that are given, and then fills in those that are computed from them. */
export function writeStruct({ fields, fillOrder, bare }: StructPlan, values: Values): Uint8Array<ArrayBuffer> {
  const parts: Uint8Array[] = fields.map((field) => {
    if (field.rule) return new Uint8Array(field.size ?? 0);
    return field === bare ? field.codec.encode(values[field.name]) : encodeField(field, values);
  });
  for (const [index, { rule }] of fields.entries()) {
    if (rule?.kind !== 'tagOf') continue;
    const whole = parts[rule.first] as Uint8Array;
    parts[index] = whole.subarray(0, rule.as.size);
    parts[rule.first] = whole.subarray(rule.as.size);
  }
  for (const index of fillOrder) {
    const { name, rule } = fields[index] as PlannedField;
    if (rule === undefined || rule.kind === 'tagOf') continue;
    const number = compute(rule, parts, values);
    if (number < 0 || number > greatest(rule)) {
      const range = `${rule.as.name} (0 to ${greatest(rule)})`;
      throw new ValueError(`The ${describeRule(rule)} is ${number}, which does not fit ${range}.`, [name]);
    }
    parts[index] = rule.as.encode(number);
  }
  return concatBytes(parts);
}

function encodeField(field: Field, values: Values): Uint8Array {
  const { name } = field;
  const { codec, by } = decide(field, values);
  const value = values[name];
  if (codec === undefined) {
    if (value === undefined) return new Uint8Array(0);
    throw new ValueError(`This field would not be sent, because ${describeFlags(by.slice(-1), values)}.`, [name]);
  }
  if (value === undefined && !isOptional(codec)) {
    throw missingField(
      name,
      field.condition && !field.condition.otherwise ? `, though ${describeFlags(by, values)}` : '',
    );
  }
  return inField(name, () => codec.encode(value));
}

function describeFlags(flags: readonly Flag[], values: Values): string {
  return flags.map((flag) => `${flag.path} is ${isSet(flag, values) ? 'set' : 'not set'}`).join(' and ');
}
