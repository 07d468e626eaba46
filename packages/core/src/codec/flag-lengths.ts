import type { Codec } from './codec.ts';
import { type LengthSet, only, sums } from './length-set.ts';
import type { Condition } from './plan.ts';

/** A field, as far as the flags that have been assumed decide it. */
export interface Undecided {
  readonly branch: Codec | Condition | undefined;
  readonly lengthsAs: (codec: Codec) => LengthSet;
}

/**
 * What fields can add up to, where those that share a flag come and go together. Each flag is tried both ways, but only
 * among the fields that it ties together, so the work does not double with every flag.
 */
export function totalLengths(fields: readonly Undecided[], longest: number): LengthSet {
  const totals = groupsOf(fields).map((group): LengthSet => {
    const flag = commonest(group.flatMap(({ branch }) => flagsIn(branch)));
    const [{ branch, lengthsAs }] = group as [Undecided];
    if (flag === undefined) return branch ? lengthsAs(branch as Codec) : only(0);
    const given = (set: boolean): Undecided[] =>
      group.map((field) => ({ ...field, branch: assume(field.branch, flag, set) }));
    return totalLengths(given(true), longest) | totalLengths(given(false), longest);
  });
  return totals.reduce((a, b) => sums(a, b, longest));
}

/** No two groups share a flag. */
function groupsOf(fields: readonly Undecided[]): Undecided[][] {
  let groups: Undecided[][] = [];
  for (const field of fields) {
    const flags = flagsIn(field.branch);
    const tied = groups.filter((group) =>
      group.some(({ branch }) => flagsIn(branch).some((flag) => flags.includes(flag))),
    );
    groups = [...groups.filter((group) => !tied.includes(group)), [...tied.flat(), field]];
  }
  return groups;
}

function flagsIn(branch: Undecided['branch']): string[] {
  if (!branch || !('flags' in branch)) return [];
  return [...branch.flags.map(({ path }) => path), ...flagsIn(branch.then), ...flagsIn(branch.otherwise)];
}

function commonest(flags: readonly string[]): string | undefined {
  const uses = (flag: string): number => flags.filter((other) => other === flag).length;
  return [...new Set(flags)].sort((a, b) => uses(b) - uses(a))[0];
}

function assume(branch: Undecided['branch'], path: string, set: boolean): Undecided['branch'] {
  if (!branch || !('flags' in branch)) return branch;
  const flags = branch.flags.filter((flag) => flag.path !== path);
  const [then, otherwise] = [branch.then, branch.otherwise].map((inner) => assume(inner, path, set));
  if (flags.length < branch.flags.length && set !== branch.set) return otherwise;
  return flags.length === 0 ? then : ({ ...branch, flags, then, otherwise } as Condition);
}
