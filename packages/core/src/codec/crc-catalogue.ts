import { ValueError } from '../errors.ts';
import { didYouMean } from '../suggest.ts';
import type { Crc } from './crc.ts';

/** The common ones of the Catalogue of Parametrised CRC Algorithms: width, poly, init, whether reflected, xorout. */
const CATALOGUE = {
  'crc-8/autosar': [8, 0x2f, 0xff, false, 0xff],
  'crc-8/bluetooth': [8, 0xa7, 0, true, 0],
  'crc-8/cdma2000': [8, 0x9b, 0xff, false, 0],
  'crc-8/dvb-s2': [8, 0xd5, 0, false, 0],
  'crc-8/i-432-1': [8, 0x07, 0, false, 0x55],
  'crc-8/maxim-dow': [8, 0x31, 0, true, 0],
  'crc-8/nrsc-5': [8, 0x31, 0xff, false, 0],
  'crc-8/rohc': [8, 0x07, 0xff, true, 0],
  'crc-8/sae-j1850': [8, 0x1d, 0xff, false, 0xff],
  'crc-8/smbus': [8, 0x07, 0, false, 0],
  'crc-16/arc': [16, 0x8005, 0, true, 0],
  'crc-16/cms': [16, 0x8005, 0xffff, false, 0],
  'crc-16/dnp': [16, 0x3d65, 0, true, 0xffff],
  'crc-16/en-13757': [16, 0x3d65, 0, false, 0xffff],
  'crc-16/genibus': [16, 0x1021, 0xffff, false, 0xffff],
  'crc-16/ibm-3740': [16, 0x1021, 0xffff, false, 0],
  'crc-16/ibm-sdlc': [16, 0x1021, 0xffff, true, 0xffff],
  'crc-16/iso-iec-14443-3-a': [16, 0x1021, 0xc6c6, true, 0],
  'crc-16/kermit': [16, 0x1021, 0, true, 0],
  'crc-16/maxim-dow': [16, 0x8005, 0, true, 0xffff],
  'crc-16/mcrf4xx': [16, 0x1021, 0xffff, true, 0],
  'crc-16/modbus': [16, 0x8005, 0xffff, true, 0],
  'crc-16/spi-fujitsu': [16, 0x1021, 0x1d0f, false, 0],
  'crc-16/umts': [16, 0x8005, 0, false, 0],
  'crc-16/usb': [16, 0x8005, 0xffff, true, 0xffff],
  'crc-16/xmodem': [16, 0x1021, 0, false, 0],
  'crc-24/ble': [24, 0x00065b, 0x555555, true, 0],
  'crc-24/openpgp': [24, 0x864cfb, 0xb704ce, false, 0],
  'crc-32/bzip2': [32, 0x04c11db7, 0xffffffff, false, 0xffffffff],
  'crc-32/cksum': [32, 0x04c11db7, 0, false, 0xffffffff],
  'crc-32/iscsi': [32, 0x1edc6f41, 0xffffffff, true, 0xffffffff],
  'crc-32/iso-hdlc': [32, 0x04c11db7, 0xffffffff, true, 0xffffffff],
  'crc-32/jamcrc': [32, 0x04c11db7, 0xffffffff, true, 0],
  'crc-32/mpeg-2': [32, 0x04c11db7, 0xffffffff, false, 0],
} as const;

const ALIASES = {
  'crc-8/itu': 'crc-8/i-432-1',
  'crc-8/maxim': 'crc-8/maxim-dow',
  'crc-16/aug-ccitt': 'crc-16/spi-fujitsu',
  'crc-16/buypass': 'crc-16/umts',
  'crc-16/ccitt-false': 'crc-16/ibm-3740',
  'crc-16/maxim': 'crc-16/maxim-dow',
  'crc-16/x-25': 'crc-16/ibm-sdlc',
  'crc-32': 'crc-32/iso-hdlc',
  'crc-32/posix': 'crc-32/cksum',
  'crc-32c': 'crc-32/iscsi',
} as const satisfies Record<string, keyof typeof CATALOGUE>;

/** Names that data sheets use for several CRCs, with the likely ones. */
const AMBIGUOUS = {
  'crc-8': 'crc-8/smbus or crc-8/maxim-dow',
  'crc-16': 'crc-16/arc, crc-16/modbus or crc-16/xmodem',
  'crc-16/ccitt': 'crc-16/ccitt-false, crc-16/xmodem or crc-16/kermit',
};

export type CrcName = keyof typeof CATALOGUE | keyof typeof ALIASES;

export function crcNames(): CrcName[] {
  return [...Object.keys(CATALOGUE), ...Object.keys(ALIASES)] as CrcName[];
}

/** By any of its names, in any letter case and with any punctuation: `CRC16_MODBUS`. `others` are offered in an error. */
export function namedCrc(given: string, others: readonly string[]): Crc & { readonly name: string } {
  const name = lookUp(ALIASES, given)?.[1] ?? given;
  const found = lookUp(CATALOGUE, name);
  if (found) {
    const [width, poly, init, reflected, xorout] = found[1];
    return { name: found[0], width, poly, init, refin: reflected, refout: reflected, xorout };
  }
  const choices = lookUp(AMBIGUOUS, given)?.[1];
  if (choices) throw new ValueError(`"${given}" is ambiguous. Use ${choices}, or give the CRC's parameters.`);
  const hint = didYouMean(given, [...others, ...crcNames()]);
  throw new ValueError(
    `There is no checksum "${given}".${hint || ` Use ${others.join(', ')}, a CRC such as crc-16/modbus, or a CRC's parameters.`}`,
  );
}

function lookUp<Value>(table: Readonly<Record<string, Value>>, given: string): [string, Value] | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
  const wanted = plain(given);
  return Object.entries(table).find(([name]) => plain(name) === wanted);
}
