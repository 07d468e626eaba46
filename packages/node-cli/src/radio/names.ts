import { tryParseAddress } from '@gattkit/core/hci/address.ts';
import type { Advertisement } from './advertisement.ts';

/** A name of this many bytes fills an advertisement that also has flags. */
const FULL_PACKET_NAME_LENGTH = 26;

/** The devices that come nearest to a name: exactly, or else in another letter case, or else by a name that was cut. */
export function byName(devices: readonly Advertisement[], wanted: string): Advertisement[] {
  const folded = wanted.toLowerCase();
  const ways: ((device: Advertisement) => boolean)[] = [
    ({ name }) => name === wanted,
    ({ name }) => name?.toLowerCase() === folded,
    (device) => tryParseAddress(wanted) === undefined && isStartOf(folded, device),
  ];
  return ways.map((way) => devices.filter(way)).find(({ length }) => length > 0) ?? [];
}

/** Some firmware cuts a name without saying so, and some systems do not pass on that it has said so. */
function isStartOf(folded: string, { name = '', nameIsShortened }: Advertisement): boolean {
  const mayBeCut = nameIsShortened === true || Buffer.byteLength(name) >= FULL_PACKET_NAME_LENGTH;
  // A cut in the midst of a character leaves a replacement character.
  const start = name.replace(/\uFFFD$/, '').toLowerCase();
  return mayBeCut && start !== '' && folded.startsWith(start);
}
