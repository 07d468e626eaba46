import { MIN_MTU } from '@gattkit/core/att/limits.ts';
import { Att } from '@gattkit/core/att/opcodes.ts';
import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { Channel } from '@gattkit/core/hci/constants.ts';
import { LeFeature } from '@gattkit/core/hci/link-layer.ts';
import type { FrameListener } from './internals.ts';

/** Twice the longest value within a second. No single read or write is as much, and nor is a sensor that ticks along. */
const Bulk = { bytes: 1024, within: 1000 } as const;

/** Discovery is left out: it comes on every link, and waits for answers rather than for room. */
const WITH_VALUES: ReadonlySet<unknown> = new Set([
  Att.readResponse,
  Att.readBlobResponse,
  Att.writeRequest,
  Att.prepareWriteRequest,
  Att.writeCommand,
  Att.notification,
  Att.indication,
]);

/**
 * Takes a link's frames in both directions, and tells once of each of the `offered` features when the link would gain by it.
 * Long packets go with a large MTU, as in Android. 2M has less range and more devices stumble over it, so it waits for bulk.
 */
export function watchDemand(offered: number, onDemand: (feature: number) => void): FrameListener {
  let [left, since, bytes] = [offered, -Infinity, 0];
  const demand = (feature: number): void => {
    if (left & feature) onDemand(feature);
    left &= ~feature;
  };
  return (channel, pdu) => {
    if (left === 0 || channel !== Channel.att) return;
    if (pdu[0] === Att.mtuResponse && readU16(pdu, 1) > MIN_MTU) demand(LeFeature.dataLength);
    if (!WITH_VALUES.has(pdu[0])) return;
    const now = performance.now();
    if (now - since > Bulk.within) [since, bytes] = [now, 0];
    bytes += pdu.length;
    if (bytes > Bulk.bytes) demand(LeFeature.phy2M);
  };
}
