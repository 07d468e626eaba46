import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { paint } from './output.ts';

/** `dd cc bb aa [04 03 02 01]` */
export function markTail(bytes: Uint8Array, meant: number): string {
  return `${formatHex(bytes.subarray(0, meant))} ${paint.red(`[${formatHex(bytes.subarray(meant))}]`)}`;
}

/** `4 bytes, dd cc bb aa = 0xAABBCCDD` */
export function describeMeant(bytes: Uint8Array): string {
  const digits = formatHex(bytes.toReversed()).replaceAll(' ', '').toUpperCase();
  return `${byteCount(bytes.length)}, ${formatHex(bytes)}${bytes.length <= 8 ? ` = 0x${digits}` : ''}`;
}
