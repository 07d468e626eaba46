import { formatHex } from '../bytes/hex.ts';
import type { Access, TrafficListener } from './traffic.ts';

/** Past these, more is only counted, so that no capture can fill the memory. */
const MAX_USES = 4096;
const MAX_VALUES = 256;
const MAX_KEPT_BYTES = 4 * 2 ** 20;

/** All the operations of one kind on one attribute of one device. */
export interface Use {
  /** The latest, whose attribute is the most likely to have a name. Its bytes are not to be relied on. */
  access: Access;
  count: number;
  refused: number;
  /** How often each length came, and each value, by its hex. */
  readonly lengths: Map<number, number>;
  readonly values: Map<string, number>;
  /** Whether there may be other values, which were too many or not captured. */
  partial: boolean;
}

/** Counts how each attribute is used. */
export class Usage implements TrafficListener {
  /** Whether there were too many attributes to count them all. */
  overflowed = false;
  readonly #uses = new Map<string, Use>();
  #kept = 0;

  /** The uses of each attribute, in the order in which the attributes first came. */
  get attributes(): [Use, ...Use[]][] {
    const groups = new Map<string, [Use, ...Use[]]>();
    for (const use of this.#uses.values()) {
      const key = attributeKey(use.access);
      if (!groups.get(key)?.push(use)) groups.set(key, [use]);
    }
    return [...groups.values()];
  }

  access(access: Access): void {
    const use = access.kind === 'prepare' ? undefined : this.#count(access);
    if (use === undefined) return;
    const { length, bytes } = access;
    use.lengths.set(length, (use.lengths.get(length) ?? 0) + 1);
    const hex = bytes && formatHex(bytes);
    const seen = use.values.get(hex ?? '') ?? 0;
    if (hex === undefined || (seen === 0 && (use.values.size >= MAX_VALUES || this.#kept >= MAX_KEPT_BYTES))) {
      use.partial = true;
      return;
    }
    if (seen === 0) this.#kept += length;
    use.values.set(hex, seen + 1);
  }

  /** A write has been counted as it was sent, but a read and a part of a write have not. */
  refused(request: Access): void {
    const counted = request.kind !== 'read' && request.kind !== 'prepare';
    const use = counted ? this.#uses.get(useKey(request)) : this.#count(request);
    if (use) use.refused++;
  }

  #count(access: Access): Use | undefined {
    const key = useKey(access);
    let use = this.#uses.get(key);
    if (use === undefined) {
      this.overflowed ||= this.#uses.size >= MAX_USES;
      if (this.overflowed) return undefined;
      use = { access, count: 0, refused: 0, lengths: new Map(), values: new Map(), partial: false };
      this.#uses.set(key, use);
    }
    use.access = access;
    use.count++;
    return use;
  }
}

function attributeKey({ connection, local, handle }: Access): string {
  return [connection.address ?? connection.number, local, handle].join();
}

function useKey(access: Access): string {
  return `${attributeKey(access)} ${access.kind}`;
}
