import { byteCount, sameBytes } from '../../bytes/bytes.ts';
import type { Characteristic } from '../../client/characteristic.ts';
import type { CharacteristicInfo } from '../../client/info.ts';
import type { OperationOptions } from '../../client/operation.ts';
import type { Remark } from '../journal.ts';
import { expectRefusal } from '../refusal.ts';
import { mismatchOf } from './loss.ts';
import { checkReadBack } from './read-back.ts';
import { rightWidths, samples, wrongWidths } from './samples.ts';
import type { Subject } from './subjects.ts';

/** Something to try, or the reason why it cannot be tried. */
export interface Check {
  readonly title: string;
  readonly work: (() => Promise<Remark | undefined>) | string;
}

/** The checks of one characteristic. Where a write gets no answer, what reads back stands in for one. */
export class Probe {
  readonly #answers: boolean;
  /** By width, what it has been seen to hold, where it does not keep every value as it is. */
  readonly #kept = new Map<number, readonly Uint8Array[]>();

  constructor(
    private readonly subject: Subject,
    private readonly target: { readonly characteristic: Characteristic; readonly info: CharacteristicInfo },
    /** What it held at first, if it reads back. */
    private readonly original: Uint8Array | undefined,
    private readonly limits: OperationOptions,
  ) {
    this.#answers = target.info.properties.includes('write') || original === undefined;
  }

  checks(): Check[] {
    const { type } = this.subject;
    const widths = rightWidths(type);
    const widest = widths.at(-1) ?? 0;
    const using = (width: number, work: Check['work']): Check['work'] =>
      this.#samples(width).next().done ? `no value of ${byteCount(width)} was found. Give one as "value"` : work;
    return [
      ...widths.map((width) => ({
        title: `accepts ${byteCount(width)}`,
        work: using(width, () => this.#accepts(width)),
      })),
      ...Array.from(wrongWidths(type), ([length, beside]) => ({
        title: `refuses ${byteCount(length)}`,
        work: () => this.#refuses(length, beside),
      })),
      ...widths.slice(0, -1).map((width) => ({
        title: `leaves no old tail when ${byteCount(width)} ${width === 1 ? 'follows' : 'follow'} ${widest}`,
        work: this.original ? using(width, () => this.#leavesNoTail(widest, width)) : 'it cannot be read',
      })),
    ];
  }

  async #accepts(width: number): Promise<Remark | undefined> {
    if (this.original === undefined) {
      await this.#write(this.#sample(width, () => true));
      return { text: 'not read back, so what it keeps is not shown' };
    }
    const cell = { read: () => this.#read(), write: (bytes: Uint8Array) => this.#write(bytes) };
    const { remark, kept } = await checkReadBack(this.subject, cell, width, [this.original, this.subject.value]);
    if (remark === undefined) return undefined;
    this.#kept.set(width, kept);
    return { text: remark };
  }

  async #refuses(length: number, beside: number): Promise<undefined> {
    const held = this.#answers ? undefined : await this.#read();
    const bytes = new Uint8Array(length);
    bytes.set(this.#sample(beside, ([first]) => !held || first !== held[0]).subarray(0, length));
    if (held === undefined) {
      await expectRefusal(this.#write(bytes), `${byteCount(length)} on ${this.subject.label}`);
      return;
    }
    await this.#write(bytes);
    const after = await this.#read();
    if (!sameBytes(after, held))
      throw mismatchOf(this.subject, `took a write of ${byteCount(length)}`, { written: held, after });
  }

  async #leavesNoTail(wideWidth: number, narrowWidth: number): Promise<Remark | undefined> {
    const wide = this.#sample(wideWidth, (candidate) => candidate.subarray(narrowWidth).some(Boolean));
    const narrow = this.#sample(narrowWidth, (candidate) => candidate[0] !== wide[0]);
    await this.#write(wide);
    await this.#write(narrow);
    const after = await this.#read();
    if (holds(after, narrow)) {
      return wide.subarray(narrowWidth).some(Boolean)
        ? undefined
        : { text: 'not shown, as it took no value with a tail' };
    }
    const stale = after.some((byte, index) => index >= narrowWidth && byte !== 0 && byte === wide[index]);
    const problem = stale ? 'keeps the tail of the wider value' : 'does not read back as written';
    throw mismatchOf(this.subject, problem, { written: narrow, after });
  }

  *#samples(width: number): Generator<Uint8Array, undefined> {
    const kept = this.#kept.get(width);
    yield* kept?.length ? kept : samples(this.subject.type, width, [this.original, this.subject.value]);
  }

  /** The best that is `telling`, or else the best. */
  #sample(width: number, telling: (candidate: Uint8Array) => boolean): Uint8Array {
    for (const candidate of this.#samples(width)) if (telling(candidate)) return candidate;
    return this.#samples(width).next().value ?? new Uint8Array(width);
  }

  #read(): Promise<Uint8Array> {
    return this.target.characteristic.read(this.limits);
  }

  #write(bytes: Uint8Array): Promise<unknown> {
    return this.target.characteristic.write(bytes, { ...this.limits, force: true, response: this.#answers });
  }
}

/** Firmware may keep a narrow value in a wide field, so long as it clears the rest. */
function holds(held: Uint8Array, value: Uint8Array): boolean {
  return held.length >= value.length && held.every((byte, index) => byte === (value[index] ?? 0));
}
