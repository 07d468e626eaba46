/** What shows where the message in a stale write ends. */
export type Sign = 'length' | 'terminator' | 'checksum' | 'earlier-width' | 'other-kind' | 'borrowed-tail';

export interface Written {
  readonly bytes: Uint8Array;
}

/** A write that seems to be `meant` bytes long, followed by the end of an earlier one. */
export interface StaleTail<Write extends Written = Written> {
  readonly sign: Sign;
  readonly meant: number;
  /** An earlier write of `meant` bytes, if there was one. */
  readonly narrow?: Write | undefined;
  /** The write whose end shows. */
  readonly wide: Write;
  readonly stale: Write;
}

/** A write that is as long as the one before. */
export interface Step<Write extends Written> {
  readonly write: Write;
  readonly previous: Write;
  /** Where the last difference between the two ends. */
  readonly changed: number;
  /** The last write of each earlier width, narrowest first. */
  readonly narrower: readonly Write[];
}

/** One way to tell that an attribute's writes are stale. */
export interface Rule<Write extends Written> {
  /** Whether all the steps so far bear out those that looked stale. */
  readonly convinced: boolean;
  /** Returns the evidence if this write looks stale. */
  judge(step: Step<Write>): StaleTail<Write> | undefined;
}

/** Where messages say of what kind they are: at the first byte in which two widths differ, or else at the start. */
export function opcodeAt({ previous, narrower }: Step<Written>): number {
  return Math.max(0, narrower.at(-1)?.bytes.findIndex((byte, index) => byte !== previous.bytes[index]) ?? 0);
}
