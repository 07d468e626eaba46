import { ValueError } from '../errors.ts';

/** A CRC in the terms of the Catalogue of Parametrised CRC Algorithms. */
export interface Crc {
  /** In bits, up to 32. */
  readonly width: number;
  /** Not reflected, and without its highest bit: 0x1021 and never 0x8408. */
  readonly poly: number;
  readonly init: number;
  /** Whether each byte goes in lowest bit first. */
  readonly refin: boolean;
  /** Whether the result is reflected, before `xorout`. */
  readonly refout: boolean;
  readonly xorout: number;
}

export function checkCrc(crc: Crc): void {
  const { width } = crc;
  if (!Number.isInteger(width) || width < 1 || width > 32)
    throw new ValueError(`A CRC has 1 to 32 bits, not ${width}.`);
  for (const key of ['poly', 'init', 'xorout'] as const) {
    if (!Number.isInteger(crc[key]) || crc[key] < 0 || crc[key] >= 2 ** width) {
      const hint = key === 'poly' ? ' Leave out its highest bit.' : '';
      throw new ValueError(`The ${key} of a CRC must fit its ${width} bits.${hint}`);
    }
  }
}

/** Bit by bit, as a message is short. The register is kept at the top of 32 bits, so that every width is alike. */
export function crcOf({ width, poly, init, refin, refout, xorout }: Crc, bytes: Uint8Array): number {
  const spare = 32 - width;
  let register = init << spare;
  for (const byte of bytes) {
    register ^= (refin ? reflect(byte, 8) : byte) << 24;
    for (let bit = 0; bit < 8; bit++) register = (register << 1) ^ (register < 0 ? poly << spare : 0);
  }
  const result = register >>> spare;
  return ((refout ? reflect(result, width) : result) ^ xorout) >>> 0;
}

function reflect(value: number, width: number): number {
  let reflected = 0;
  for (let bit = 0; bit < width; bit++) reflected = (reflected << 1) | ((value >>> bit) & 1);
  return reflected;
}
