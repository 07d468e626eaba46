/** Not what padding and small numbers, positive or negative, are filled up with. */
export function isTelling(byte: number | undefined, filler = 0xff): boolean {
  return byte !== 0 && byte !== filler;
}

export function countTelling(bytes: Uint8Array, start: number, end: number, filler?: number): number {
  let count = 0;
  for (let index = start; index < end; index++) if (isTelling(bytes[index], filler)) count++;
  return count;
}

/** How many different telling bytes there are. A run of any one byte may be padding. */
export function varietyOf(bytes: Uint8Array): number {
  return new Set(bytes.filter((byte) => isTelling(byte))).size;
}

export function countDifferences(a: Uint8Array, b: Uint8Array): number {
  let count = 0;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) count++;
  return count;
}

/** The length of the shortest start that holds every difference between two values of one length. */
export function changedLength(a: Uint8Array, b: Uint8Array): number {
  let length = a.length;
  while (length > 0 && a[length - 1] === b[length - 1]) length--;
  return length;
}
