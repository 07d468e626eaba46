import { readU16, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { HciEvent, HciStatus, LeEvent } from '@gattkit/core/hci/constants.ts';
import { type DataLength, LeFeature, LONGEST_DATA, Phy, PhyBit, SHORTEST_DATA } from '@gattkit/core/hci/link-layer.ts';
import type { Context } from './air.ts';
import { leFeatures } from './identity.ts';
import type { AclLink } from './link.ts';
import { dataLengthBytes, event, featureBytes } from './packets.ts';

// The procedures by which a link learns what its peer can do, and gets faster. Core specification Vol 6 Part B 5.1.4,
// 5.1.9 and 5.1.10, and Vol 4 Part E 7.8.33 to 7.8.49.

/** The length of each control packet. A new PHY begins at an instant, six events after its indication. */
const Steps = { features: [9, 9], length: [9, 9], phy: [3, 3, 5, 0, 0, 0, 0, 0, 0], unknown: [3, 2] } as const;

const MOST_TIME = 17_040;

/** Nothing if these four bytes are out of range. */
export function dataLengthIn(bytes: Uint8Array): DataLength | undefined {
  const [octets, time] = [readU16(bytes, 0), readU16(bytes, 2)];
  const fits = octets >= SHORTEST_DATA.octets && octets <= LONGEST_DATA.octets;
  return fits && time >= SHORTEST_DATA.time && time <= MOST_TIME ? { octets, time } : undefined;
}

/** The status for All_PHYs, TX_PHYs and RX_PHYs. */
export function checkPhys(bytes: Uint8Array): number {
  const preferences = preferencesIn(bytes);
  if (preferences.includes(0)) return HciStatus.invalidParameters;
  const unknown = preferences.some((bits = 0) => bits > (PhyBit.le1M | PhyBit.le2M));
  return unknown ? HciStatus.unsupportedValue : HciStatus.success;
}

export function exchangeFeatures(context: Context, link: AclLink): void {
  const { dataLength, phy } = link.peripheral.radio ?? {};
  const lacking = (dataLength ? 0 : LeFeature.dataLength) | (phy === '2M' ? 0 : LeFeature.phy2M);
  const features = featureBytes(leFeatures(context.settings.model.generation) & ~lacking);
  link.pacing.negotiate(Steps.features, () =>
    tell(context, LeEvent.remoteFeaturesComplete, [HciStatus.success, ...u16Bytes(link.handle), ...features]),
  );
}

/** The host hears of it only if something changes. */
export function updateLength(context: Context, link: AclLink, wanted: DataLength): void {
  const { outbound, inbound, peripheral } = link;
  const octets = peripheral.radio?.dataLength;
  if (octets === undefined) return link.pacing.negotiate(Steps.unknown, () => undefined);
  const limits = (): number[] => [outbound.limit, inbound.limit].flatMap(dataLengthBytes);
  link.pacing.negotiate(Steps.length, () => {
    const before = limits();
    const time = SHORTEST_DATA.time + 8 * (octets - SHORTEST_DATA.octets);
    inbound.limit = { octets, time };
    outbound.limit = { octets: Math.min(octets, wanted.octets), time: Math.min(time, wanted.time) };
    if (limits().some((byte, index) => byte !== before[index]))
      tell(context, LeEvent.dataLengthChange, [...u16Bytes(link.handle), ...limits()]);
  });
}

/** Each direction gets the fastest PHY that the host allows, or keeps its own if the host has no preference. */
export function updatePhy(context: Context, link: AclLink, preferences: Uint8Array): void {
  const { outbound, inbound } = link;
  const done = (status: number): void =>
    tell(context, LeEvent.phyUpdateComplete, [status, ...u16Bytes(link.handle), outbound.phy, inbound.phy]);
  if (link.peripheral.radio?.phy !== '2M')
    return link.pacing.negotiate(Steps.unknown, () => done(HciStatus.unsupportedRemoteFeature));
  link.pacing.negotiate(Steps.phy, () => {
    const [sending, receiving] = preferencesIn(preferences);
    if (sending) outbound.phy = sending & PhyBit.le2M ? Phy.le2M : Phy.le1M;
    if (receiving) inbound.phy = receiving & PhyBit.le2M ? Phy.le2M : Phy.le1M;
    done(HciStatus.success);
  });
}

/** For sending and for receiving. */
function preferencesIn([any = 0, sending, receiving]: Uint8Array): (number | undefined)[] {
  return [any & 1 ? undefined : sending, any & 2 ? undefined : receiving];
}

function tell(context: Context, subevent: number, parameters: readonly number[]): void {
  context.emit(event(HciEvent.le, [subevent, ...parameters]));
}
