import type { Peripheral } from '@stoprocent/noble';
import { type Advertisement, fromNoble } from '../advertisement.ts';

/** What the addons give when they have no RSSI. */
const NO_RSSI = 127;

/**
 * All that is known of a device after one more report. The addons report each packet alone, with `null` or nothing for
 * what it lacks, and Windows calls a device unconnectable whenever the last one was its scan response.
 */
export function afterReport(known: Advertisement | undefined, peripheral: Peripheral): Advertisement | undefined {
  const rssi = peripheral.rssi === NO_RSSI ? known?.rssi : peripheral.rssi;
  if (rssi === undefined) return undefined;
  const { id, address, connectable, advertisement } = peripheral;
  // Windows guesses from the top bits, and so calls a private address public.
  const addressType = peripheral.addressType === 'random' ? 'random' : undefined;
  const packet = fromNoble({ id, address, addressType, connectable, rssi, advertisement });
  const serviceData = [...(known?.serviceData ?? []), ...packet.serviceData];
  return {
    ...packet,
    name: packet.name ?? known?.name,
    connectable: packet.connectable || known?.connectable === true,
    txPower: packet.txPower ?? known?.txPower,
    services: [...new Set([...(known?.services ?? []), ...packet.services])],
    serviceData: [...new Map(serviceData.map((entry) => [entry.uuid, entry])).values()],
    manufacturerData: packet.manufacturerData?.length ? packet.manufacturerData : known?.manufacturerData,
  };
}
