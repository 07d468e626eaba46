/** The same six bytes are another device's as a public address than as a random one. */
export interface TypedAddress {
  readonly address: string;
  readonly addressType: 'public' | 'random';
}

/** `c0:11:22:33:44:55`, from any letter case with colons, dashes or nothing between the bytes. */
export function tryParseAddress(text: string): string | undefined {
  const given = text.trim().toLowerCase();
  return /^[\da-f]{2}([:-]?)[\da-f]{2}(\1[\da-f]{2}){4}$/.test(given)
    ? given.match(/[\da-f]{2}/g)?.join(':')
    : undefined;
}

/** From six bytes as they travel, least significant first. */
export function addressFromBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'))
    .reverse()
    .join(':');
}

export function addressToBytes(address: string): number[] {
  return address
    .split(':')
    .map((pair) => parseInt(pair, 16))
    .reverse();
}

/** From the type's byte and the six after it. The types 2 and 3 are the identities behind private addresses. */
export function typedAddressFromBytes(bytes: Uint8Array): TypedAddress {
  return { address: addressFromBytes(bytes.subarray(1, 7)), addressType: (bytes[0] ?? 0) & 1 ? 'random' : 'public' };
}

export function typedAddressToBytes({ address, addressType }: TypedAddress): number[] {
  return [addressType === 'random' ? 1 : 0, ...addressToBytes(address)];
}
