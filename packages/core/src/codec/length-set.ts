/** Some lengths, as the bits of a number: bit N is set if N is one of them. Union is `|`. */
export type LengthSet = bigint;

export function only(length: number): LengthSet {
  return 1n << BigInt(length);
}

export function upTo(longest: number, set: LengthSet): LengthSet {
  return longest < 0 ? 0n : BigInt.asUintN(longest + 1, set);
}

/** In rising order. */
export function listOf(set: LengthSet): number[] {
  return Array.from(set.toString(2))
    .reverse()
    .flatMap((bit, length) => (bit === '1' ? [length] : []));
}

/** `set` moved on by each of 0, `step`, 2 × `step` and so on, `count` times in all. */
export function series(set: LengthSet, step: number, count: number): LengthSet {
  let all = set;
  for (let done = 1; done < count; done *= 2) all |= all << BigInt(Math.min(done, count - done) * step);
  return all;
}

/** What one length from each can add up to. */
export function sums(a: LengthSet, b: LengthSet, longest: number): LengthSet {
  const [runsOfA, runsOfB] = [runsOf(a), runsOf(b)];
  const [runs, other] = runsOfA.length <= runsOfB.length ? [runsOfA, b] : [runsOfB, a];
  return upTo(
    longest,
    runs.reduce((all, { least, count }) => all | (series(other, 1, count) << BigInt(least)), 0n),
  );
}

/** What `count` lengths from one set can add up to. */
export function repeated(set: LengthSet, count: number, longest: number): LengthSet {
  if (count === 0) return only(0);
  const half = repeated(set, Math.floor(count / 2), longest);
  const even = sums(half, half, longest);
  return count % 2 === 0 ? even : sums(even, set, longest);
}

function runsOf(set: LengthSet): { least: number; count: number }[] {
  const digits = set.toString(2);
  return Array.from(digits.matchAll(/1+/g), ({ 0: run, index }) => ({
    least: digits.length - index - run.length,
    count: run.length,
  }));
}
