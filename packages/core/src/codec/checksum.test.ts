import { expect, it } from 'vitest';
import { bytes, checksumOf, struct, u32be } from '../index.ts';
import { crcNames, namedCrc } from './crc-catalogue.ts';

function checkOf(algorithm) {
  const message = struct({ data: bytes, check: checksumOf('data', algorithm, u32be) });
  return Buffer.from(message.encode({ data: Buffer.from('123456789') })).readUInt32BE(9);
}

/** What the Catalogue of Parametrised CRC Algorithms gives for the text 123456789. */
const CHECK_VALUES = `
  8/autosar df, 8/bluetooth 26, 8/cdma2000 da, 8/dvb-s2 bc, 8/i-432-1 a1, 8/itu a1, 8/maxim-dow a1, 8/maxim a1,
  8/nrsc-5 f7, 8/rohc d0, 8/sae-j1850 4b, 8/smbus f4,
  16/arc bb3d, 16/cms aee7, 16/dnp ea82, 16/en-13757 c2b7, 16/genibus d64e, 16/ibm-3740 29b1, 16/ccitt-false 29b1,
  16/ibm-sdlc 906e, 16/x-25 906e, 16/iso-iec-14443-3-a bf05, 16/kermit 2189, 16/maxim-dow 44c2, 16/maxim 44c2,
  16/mcrf4xx 6f91, 16/modbus 4b37, 16/spi-fujitsu e5cc, 16/aug-ccitt e5cc, 16/umts fee8, 16/buypass fee8,
  16/usb b4c8, 16/xmodem 31c3, 24/ble c25a56, 24/openpgp 21cf02,
  32/bzip2 fc891918, 32/cksum 765e7680, 32/posix 765e7680, 32/iscsi e3069283, 32c e3069283, 32/iso-hdlc cbf43926,
  32 cbf43926, 32/jamcrc 340bc6d9, 32/mpeg-2 376e6e7`;

it("gives the catalogue's check value for every CRC that has a name", () => {
  const expected = CHECK_VALUES.split(',').map((entry) => `crc-${entry.trim()}`);
  expect(
    crcNames()
      .map((name) => `${name} ${checkOf(name).toString(16)}`)
      .sort(),
  ).toEqual(expected.sort());
});

it.each([
  ['CRC-3/GSM', { width: 3, poly: 0x3, xorout: 0x7 }, 0x4],
  ['CRC-5/USB', { width: 5, poly: 0x05, init: 0x1f, refin: true, xorout: 0x1f }, 0x19],
  ['CRC-7/MMC', { width: 7, poly: 0x09 }, 0x75],
  ['CRC-12/UMTS', { width: 12, poly: 0x80f, refout: true }, 0xdaf],
  ['CRC-16/RIELLO', { width: 16, poly: 0x1021, init: 0xb2aa, refin: true }, 0x63d0],
  ['CRC-31/PHILIPS', { width: 31, poly: 0x04c11db7, init: 0x7fffffff, xorout: 0x7fffffff }, 0x0ce9e46c],
])('gives that of %s from its parameters', (_, parameters, check) => {
  expect(checkOf(parameters)).toBe(check);
});

it.each([
  ['xor', 0x31],
  ['sum', 0x1dd],
  ['negated-sum', 0xfffffe23],
  ['inverted-sum', 0xfffffe22],
])('keeps as many bits of %s as its field has', (name, check) => {
  expect(checkOf(name)).toBe(check);
});

it('knows a name as data sheets spell it', () => {
  expect(namedCrc('CRC16_CCITT_FALSE', []).name).toBe('crc-16/ibm-3740');
});
