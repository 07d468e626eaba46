import { readU16 } from '../bytes/bytes.ts';

/**
 * Whether these 8 bytes are parameters that a link can have: the least and the most interval in units of 1.25 ms, the
 * latency, and the supervision timeout in units of 10 ms. Core specification Vol 4 Part E 7.8.18.
 */
export function areLinkParameters(bytes: Uint8Array): boolean {
  const [least = 0, most = 0, latency = 0, timeout = 0] = [0, 2, 4, 6].map((offset) => readU16(bytes, offset));
  const inRange = least >= 6 && least <= most && most <= 3200 && latency < 500 && timeout >= 10 && timeout <= 3200;
  return inRange && timeout * 10 > 2 * (1 + latency) * most * 1.25;
}
