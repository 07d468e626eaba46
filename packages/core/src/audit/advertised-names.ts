import { readU16 } from '../bytes/bytes.ts';
import { AdType, LeEvent } from '../hci/constants.ts';
import { RecentMap } from './recent-map.ts';

const MAX_DEVICES = 4096;

/** Where a report has its address and the length of its data, and how much follows the data. Vol 4 Part E 7.7.65. */
const LAYOUTS: Readonly<Record<number, { address: number; dataLength: number; trailer: number }>> = {
  [LeEvent.advertisingReport]: { address: 2, dataLength: 8, trailer: 1 },
  [LeEvent.extendedAdvertisingReport]: { address: 3, dataLength: 23, trailer: 0 },
};

const utf8 = /* @__PURE__ */ new TextDecoder();

/** The names that devices have advertised, by address. */
export class AdvertisedNames {
  readonly #names = new RecentMap<number, { name: string; complete: boolean }>(MAX_DEVICES);

  /** Takes any LE event, from its event code on. */
  observe(event: Uint8Array): void {
    const layout = LAYOUTS[event[2] ?? 0];
    if (layout === undefined) return;
    for (let report = 4, left = event[3] ?? 0; left > 0 && report < event.length; left--) {
      const data = report + layout.dataLength + 1;
      const end = Math.min(event.length, data + (event[data - 1] ?? 0));
      const key = keyAt(event, report + layout.address);
      if (!this.#names.get(key)?.complete) this.#findName(key, event, data, end);
      report = end + layout.trailer;
    }
  }

  nameAt(event: Uint8Array, address: number): string | undefined {
    return this.#names.get(keyAt(event, address))?.name;
  }

  #findName(key: number, event: Uint8Array, start: number, end: number): void {
    for (let field = start, next; field + 2 < end; field = next) {
      next = field + 1 + (event[field] ?? 0);
      const type = event[field + 1];
      if ((type === AdType.shortenedName || type === AdType.name) && next > field + 2 && next <= end) {
        const name = utf8.decode(event.subarray(field + 2, next)).replace(/\0+$/, '');
        this.#names.set(key, { name, complete: type === AdType.name });
      }
    }
  }
}

/** An address as a number, which is far quicker to make than its text. */
function keyAt(bytes: Uint8Array, offset: number): number {
  return readU16(bytes, offset) + readU16(bytes, offset + 2) * 2 ** 16 + readU16(bytes, offset + 4) * 2 ** 32;
}
