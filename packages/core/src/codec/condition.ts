import { ValueError } from '../errors.ts';
import { checkCodec, type Codec } from './codec.ts';
import type { Condition, Field, Flag } from './plan.ts';
import { valueShape } from './shape.ts';

/** What a flag may choose: a type, or a choice by further flags. */
export type Branch = Codec | Conditional;

/** A struct's field whose presence or type depends on earlier fields. Made by `when` and `unless`. */
export interface Conditional<Then = Branch, Otherwise = Branch | undefined> {
  readonly flags: readonly string[];
  readonly set: boolean;
  readonly type: Then;
  readonly otherwise: Otherwise;
}

/**
 * A field that is a `type` while a flag is set, or all of several, and else an `otherwise` or absent. A flag is in an
 * earlier field: `flags.wide` for one of its flags or bit fields, or just the name of a bool.
 */
export function when<Then extends Branch, Otherwise extends Branch | undefined = undefined>(
  flags: string | readonly string[],
  type: Then,
  otherwise?: Otherwise,
): Conditional<Then, NoInfer<Otherwise>> {
  for (const branch of [type, otherwise ?? type]) if (!('flags' in Object(branch))) checkCodec('A condition', branch);
  return { flags: [flags].flat(), set: true, type, otherwise: otherwise as Otherwise };
}

/** As `when`, but while the flag is clear, or all of several. */
export function unless<Then extends Branch, Otherwise extends Branch | undefined = undefined>(
  flags: string | readonly string[],
  type: Then,
  otherwise?: Otherwise,
): Conditional<Then, NoInfer<Otherwise>> {
  return { ...when(flags, type, otherwise), set: false };
}

/** Finds each flag among the `earlier` fields. */
export function conditionOf({ flags, set, type, otherwise }: Conditional, earlier: readonly Field[]): Condition {
  if (flags.length === 0) throw new ValueError('A condition needs at least one flag.');
  const resolved = (branch: Branch): Codec | Condition => ('flags' in branch ? conditionOf(branch, earlier) : branch);
  return {
    flags: flags.map((path) => findFlag(path, earlier)),
    set,
    then: resolved(type),
    otherwise: otherwise && resolved(otherwise),
  };
}

function findFlag(path: string, earlier: readonly Field[]): Flag {
  const holder = earlier.find((field) => field.name === path.split('.', 1)[0]);
  const flag = holder && flagsOf(holder).find((candidate) => candidate.path === path);
  if (flag) return flag;
  const paths = earlier.flatMap(flagsOf).map((candidate) => candidate.path);
  const named = paths.filter((choice) => !/\.bit\d+$/.test(choice));
  throw new ValueError(`No earlier field has the flag "${path}". There is ${named.join(', ') || 'none'}.`);
}

function flagsOf({ name, codec }: Field): Flag[] {
  const shape = valueShape(codec);
  const flag = (member: string): Flag => ({ path: `${name}.${member}`, field: name, member });
  if (shape.kind === 'bool') return [{ path: name, field: name, member: undefined }];
  if (shape.kind === 'flags') return shape.names.map(flag);
  const parts = shape.kind === 'record' && shape.packed ? shape.fields : [];
  return parts.filter((part) => ['integer', 'bool'].includes(part.codec.shape.kind)).map((part) => flag(part.name));
}

type Siblings = Readonly<Record<string, unknown>>;

export function isSet({ field, member }: Flag, siblings: Siblings): boolean {
  const value = siblings[field];
  if (member === undefined) return value === true;
  return Array.isArray(value) ? value.includes(member) : Boolean((value as Siblings | undefined)?.[member]);
}

/** The type that a field has beside these siblings, or `undefined` if it is absent, and the flags that decided so. */
export function decide({ codec, condition }: Field, siblings: Siblings): { codec: Codec | undefined; by: Flag[] } {
  const by: Flag[] = [];
  let branch: Codec | Condition | undefined = condition ?? codec;
  while (branch && 'flags' in branch) {
    const test: Condition = branch;
    const against = test.flags.find((flag) => isSet(flag, siblings) !== test.set);
    by.push(...(against ? [against] : test.flags));
    branch = against ? test.otherwise : test.then;
  }
  return { codec: branch, by };
}

/** Every type that flags can choose, with `undefined` where they can leave the field out. */
export function outcomesOf(branch: Codec | Condition | undefined): (Codec | undefined)[] {
  return branch && 'flags' in branch ? [branch.then, branch.otherwise].flatMap(outcomesOf) : [branch];
}
