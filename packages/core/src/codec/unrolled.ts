import { within } from '../errors.ts';
import type { FixedCodec } from './codec.ts';
import { missingField } from './record.ts';

/** A field that is always there, at an offset that never changes. */
export interface Slot {
  readonly key: string;
  readonly at: number;
  readonly codec: FixedCodec;
}

type Values = Record<string, unknown>;

interface Slots {
  put(bytes: Uint8Array, offset: number, values: Readonly<Values>): void;
  /** Adds the fields to `values`, and returns it. */
  get(bytes: Uint8Array, offset: number, values: Values): Values;
}

/**
 * A loop over slots, written out six at a time. In a loop, one line meets every key and every codec, so the engine has
 * to look each up. Here a line meets one of each, which keeps a struct level with `Buffer`'s methods and needs no
 * `eval`. With a plain loop, decoding takes two to three times as long as they do.
 */
export function unrolled(slots: readonly Slot[]): Slots {
  const [a, b, c, d, e, f, ...others] = slots;
  const rest = others.length > 0 ? unrolled(others) : undefined;
  return {
    put(bytes, offset, values) {
      let slot: Slot | undefined;
      try {
        if (a) (slot = a).codec.put(bytes, offset + a.at, values[a.key]);
        if (b) (slot = b).codec.put(bytes, offset + b.at, values[b.key]);
        if (c) (slot = c).codec.put(bytes, offset + c.at, values[c.key]);
        if (d) (slot = d).codec.put(bytes, offset + d.at, values[d.key]);
        if (e) (slot = e).codec.put(bytes, offset + e.at, values[e.key]);
        if (f) (slot = f).codec.put(bytes, offset + f.at, values[f.key]);
      } catch (error) {
        const { key } = slot as Slot;
        throw values[key] === undefined ? missingField(key) : within(key, error);
      }
      rest?.put(bytes, offset, values);
    },
    get(bytes, offset, values) {
      let slot: Slot | undefined;
      try {
        if (a) values[a.key] = (slot = a).codec.get(bytes, offset + a.at);
        if (b) values[b.key] = (slot = b).codec.get(bytes, offset + b.at);
        if (c) values[c.key] = (slot = c).codec.get(bytes, offset + c.at);
        if (d) values[d.key] = (slot = d).codec.get(bytes, offset + d.at);
        if (e) values[e.key] = (slot = e).codec.get(bytes, offset + e.at);
        if (f) values[f.key] = (slot = f).codec.get(bytes, offset + f.at);
      } catch (error) {
        throw within((slot as Slot).key, error);
      }
      return rest ? rest.get(bytes, offset, values) : values;
    },
  };
}
