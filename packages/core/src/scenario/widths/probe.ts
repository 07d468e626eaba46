import { byteCount, sameBytes } from '../../bytes/bytes.ts';
import type { Characteristic } from '../../client/characteristic.ts';
import type { CharacteristicInfo } from '../../client/info.ts';
import type { OperationOptions } from '../../client/operation.ts';
import { Mismatch } from '../../errors.ts';
import { sideOf } from '../expectation.ts';
import { expectRefusal } from '../refusal.ts';
import { rightWidths, samples, wrongWidths } from './samples.ts';
import type { Subject } from './subjects.ts';

/** Something to try, or the reason why it cannot be tried. */
export interface Check {
  readonly title: string;
  readonly work: (() => Promise<void>) | string;
}

/** The checks of one characteristic. Where a write gets no answer, what reads back stands in for one. */
export class Probe {
  readonly #answers: boolean;

  constructor(
    private readonly subject: Subject,
    private readonly target: { readonly characteristic: Characteristic; readonly info: CharacteristicInfo },
    /** What it held at first, if it can be read. */
    private readonly original: Uint8Array | undefined,
    private readonly limits: OperationOptions,
  ) {
    this.#answers = target.info.properties.includes('write') || original === undefined;
  }

  checks(): Check[] {
    const { type } = this.subject;
    const widths = rightWidths(type);
    const widest = widths.at(-1) ?? 0;
    const using = (width: number, work: () => Promise<void>): Check['work'] =>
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

  async #accepts(width: number): Promise<void> {
    const held = this.#answers ? undefined : await this.#read();
    const bytes = this.#sample(width, (candidate) => !held || !holds(held, candidate));
    await this.#write(bytes);
    if (held) await this.#expectBack(bytes, `dropped a write of ${byteCount(width)}`);
  }

  async #refuses(length: number, beside: number): Promise<void> {
    const held = this.#answers ? undefined : await this.#read();
    const bytes = new Uint8Array(length);
    bytes.set(this.#sample(beside, ([first]) => !held || first !== held[0]).subarray(0, length));
    if (held === undefined) return expectRefusal(this.#write(bytes), `${byteCount(length)} on ${this.subject.label}`);
    await this.#write(bytes);
    const after = await this.#read();
    if (!sameBytes(after, held)) throw this.#mismatch(`took a write of ${byteCount(length)}`, held, after);
  }

  async #leavesNoTail(wideWidth: number, narrowWidth: number): Promise<void> {
    const wide = this.#sample(wideWidth, (candidate) => candidate.subarray(narrowWidth).some(Boolean));
    const narrow = this.#sample(narrowWidth, (candidate) => candidate[0] !== wide[0]);
    await this.#write(wide);
    await this.#write(narrow);
    const after = await this.#read();
    if (holds(after, narrow)) return;
    const stale = after.some((byte, index) => index >= narrowWidth && byte !== 0 && byte === wide[index]);
    throw this.#mismatch(stale ? 'keeps the tail of the wider value' : 'does not read back as written', narrow, after);
  }

  async #expectBack(bytes: Uint8Array, problem: string): Promise<void> {
    const after = await this.#read();
    if (!sameBytes(after.subarray(0, bytes.length), bytes)) throw this.#mismatch(problem, bytes, after);
  }

  #samples(width: number): Generator<Uint8Array, undefined> {
    return samples(this.subject.type, width, [this.original, this.subject.value]);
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

  #mismatch(problem: string, expected: Uint8Array, actual: Uint8Array): Mismatch {
    const { label, type } = this.subject;
    return new Mismatch(`${label} ${problem}.`, { expected: sideOf(expected, type), actual: sideOf(actual, type) });
  }
}

/** Firmware may keep a narrow value in a wide field, so long as it clears the rest. */
function holds(held: Uint8Array, value: Uint8Array): boolean {
  return held.length >= value.length && held.every((byte, index) => byte === (value[index] ?? 0));
}
