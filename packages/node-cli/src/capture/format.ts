import type { CapturedPacket } from '@gattkit/core/audit/traffic.ts';

/** No tool writes a longer record, so a length above this is damage. */
export const MAX_RECORD_LENGTH = 16 * 1024 * 1024;

/** A parser of one file format. It holds what the file's headers have said, and none of its bytes. */
export interface Format {
  /** How many frames it has passed. */
  readonly frames: number;
  /**
   * The length of the header or record at `offset`, or `undefined` if the bytes up to `end` do not tell yet.
   * Throws `Damage`.
   */
  lengthAt(offset: number, end: number): number | undefined;
  /** Reads a whole header or record. Throws `Damage` and `Unsupported`. */
  read(offset: number, length: number): void;
  /** Throws `Unsupported` if the file had nothing that could be read. */
  finish?(): void;
}

/** The part of the file that is in memory, and where its packets go. */
export interface Source {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly onPacket: (packet: CapturedPacket) => void;
}

/** The file makes no sense from here on. The message completes "The capture is damaged: …". */
export class Damage extends Error {}

/** An archive stops before its end. */
export class CutOff extends Error {}

/** A file that holds no packets which can be read. */
export class Unsupported extends Error {}
