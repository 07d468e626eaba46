import type { Uuid } from '@gattkit/core/att/uuid.ts';
import { ValueError } from '@gattkit/core/errors.ts';
import { standardServices } from '@gattkit/core/standard/names.ts';
import { didYouMean } from '@gattkit/core/suggest.ts';
import type { Advertisement } from '../../radio/advertisement.ts';

/** A device has to pass every part that is given. */
interface Filter {
  /** Part of the name, in any letter case. */
  readonly name?: string | undefined;
  /** Any one of these is enough. */
  readonly services?: readonly Uuid[] | undefined;
  /** The weakest signal, in dBm. */
  readonly rssi?: number | undefined;
}

export function passes(advertisement: Advertisement, { name = '', services, rssi = -Infinity }: Filter): boolean {
  const offered = [...advertisement.services, ...advertisement.serviceData.map(({ uuid }) => uuid)];
  return (
    (advertisement.name ?? '').toLowerCase().includes(name.toLowerCase()) &&
    (services?.some((uuid) => offered.includes(uuid)) ?? true) &&
    advertisement.rssi >= rssi
  );
}

/** A UUID or a standard name. */
export function parseService(text: string): Uuid {
  const uuid = standardServices.uuidOf(text);
  if (uuid !== undefined) return uuid;
  const names = standardServices.uuids().flatMap((each) => standardServices.nameOf(each) ?? []);
  throw new ValueError(`"${text}" is neither a UUID nor a standard service.${didYouMean(text, names)}`);
}
