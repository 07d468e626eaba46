import { concatBytes } from '@gattkit/core/bytes/bytes.ts';
import type { Advertisement } from '../advertisement.ts';
import { type Contents, contentsOf } from './advertising-data.ts';
import type { Report } from './reports.ts';

/** The most that extended advertising can hold. */
const MOST_DATA = 1650;

/** Private addresses change, so a long scan would otherwise grow for ever. */
const MOST_DEVICES = 1000;

/** The latest of one advertising set. */
interface Broadcast {
  advertisement?: Report;
  response?: Report;
  /** The start of a packet whose other parts are to come. */
  start?: Report | undefined;
  /** Whether the last packet was an advertisement that a scan response should follow. */
  asked?: boolean;
}

interface Device {
  readonly sets: Map<number, Broadcast>;
  /** Some devices take turns between a packet with their name and others without. */
  naming?: Pick<Contents, 'name' | 'nameIsShortened'>;
}

/** Puts the reports of one scan together: parts into packets, and all of a device's packets into what it says. */
export class Sightings {
  readonly #devices = new Map<string, Device>();

  /** Gives nothing while there is more to wait for: another part, or a scan response. */
  add(part: Report): Advertisement | undefined {
    const device = this.#device(`${part.addressType} ${part.address}`);
    const set = device.sets.get(part.set) ?? {};
    device.sets.set(part.set, set);

    const start = set.start?.response === part.response ? set.start.data : [];
    const report = { ...part, data: concatBytes([start, part.data]).slice(0, MOST_DATA) };
    set.start = report.continued ? report : undefined;
    if (report.continued) return undefined;

    const wentUnanswered = set.asked;
    set[report.response ? 'response' : 'advertisement'] = report;
    set.asked = report.scannable && !report.response;
    return (set.asked && !wentUnanswered) || !set.advertisement ? undefined : describe(device, report);
  }

  #device(key: string): Device {
    const devices = this.#devices;
    const device = devices.get(key) ?? { sets: new Map() };
    devices.delete(key);
    devices.set(key, device);
    const [longestUnheard = ''] = devices.keys();
    if (devices.size > MOST_DEVICES) devices.delete(longestUnheard);
    return device;
  }
}

function describe(device: Device, { address, addressType, rssi }: Report): Advertisement {
  const sets = [...device.sets.values()];
  const packets = sets.flatMap(({ advertisement, response }) => [advertisement?.data ?? [], response?.data ?? []]);
  const contents = contentsOf(packets.flat());
  const { name, nameIsShortened } = contents;
  if (name !== undefined) device.naming = { name, ...(nameIsShortened && { nameIsShortened }) };
  const connectable = sets.some(({ advertisement }) => advertisement?.connectable);
  return { id: address, addressType, rssi, connectable, ...contents, ...device.naming };
}
