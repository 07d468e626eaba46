import { type Crc, crcOf } from './crc.ts';

/** Each works on single bytes, and a sum keeps as many bits as its field has. */
export const SUMS = ['xor', 'sum', 'negated-sum', 'inverted-sum'] as const;

/** A CRC has a `name` if it came from the catalogue. */
export type Checksum = (typeof SUMS)[number] | (Crc & { readonly name?: string });

export function checksumName(checksum: Checksum): string {
  return typeof checksum === 'string' ? checksum : (checksum.name ?? 'CRC');
}

/** For a field of `size` bytes. */
export function computeChecksum(checksum: Checksum, bytes: Uint8Array, size: number): number {
  if (typeof checksum !== 'string') return crcOf(checksum, bytes);
  if (checksum === 'xor') return bytes.reduce((total, byte) => total ^ byte, 0);
  const span = 256 ** size;
  const sum = bytes.reduce((total, byte) => total + byte, 0) % span;
  if (checksum === 'sum') return sum;
  return checksum === 'negated-sum' ? (span - sum) % span : span - 1 - sum;
}
