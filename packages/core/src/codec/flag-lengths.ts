import type { Codec } from './codec.ts';
import { outcomesOf } from './condition.ts';
import { type LengthSet, only, sums } from './length-set.ts';
import type { Condition } from './plan.ts';

/** A field, as far as the flags that have been assumed decide it. */
interface Undecided {
  readonly branch: Codec | Condition | undefined;
  readonly lengthsAs: (codec: Codec) => LengthSet;
}

/** The work doubles with each flag that is tried within another. */
const MAX_DEPTH = 4;

/**
 * What fields can add up to, where those that share a flag come and go together. Each flag is tried both ways, but only
 * among the fields that it ties together, and only so deep. Fields that are still tied there count each on its own,
 * which may allow too much, and never too little.
 */
export function totalLengths(fields: readonly Undecided[], longest: number, depth = 0): LengthSet {
  const ofGroup = (group: Undecided[]): LengthSet => {
    const flag = commonest(group.flatMap(({ branch }) => flagsIn(branch)));
    if (flag === undefined) return ownLengths(group[0] as Undecided);
    const given = (set: boolean): Undecided[] =>
      group.map((field) => ({ ...field, branch: assume(field.branch, flag, set) }));
    return totalLengths(given(true), longest, depth + 1) | totalLengths(given(false), longest, depth + 1);
  };
  const totals = depth < MAX_DEPTH ? groupsOf(fields).map(ofGroup) : fields.map(ownLengths);
  return totals.reduce((a, b) => sums(a, b, longest));
}

function ownLengths({ branch, lengthsAs }: Undecided): LengthSet {
  return outcomesOf(branch).reduce((all, codec) => all | (codec ? lengthsAs(codec) : only(0)), 0n);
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
