import { parseProfile } from '@gattkit/core/profile/parse.ts';

const uuidOf = (number) => `7e57${number.toString(16)}-0000-4000-8000-000000000000`;

/** 12 services of 5 characteristics, all with 128-bit UUIDs. */
export const LARGE = Array.from({ length: 12 }, (_, service) => ({
  uuid: uuidOf(0xa000 + service * 16),
  characteristics: [1, 2, 3, 4, 5].map((index) => ({
    name: `value-${service}-${index}`,
    uuid: uuidOf(0xa000 + service * 16 + index),
    properties: ['read', 'write', 'writeWithoutResponse', 'notify'],
  })),
}));

export const LAST = { ...LARGE.at(-1).characteristics.at(-1), service: LARGE.at(-1).uuid };

/** As Zephyr has it: Service Changed, Client Supported Features and Database Hash. */
export const GENERIC_ATTRIBUTE = {
  uuid: '1801',
  characteristics: [
    { uuid: '2a05', properties: ['indicate'] },
    { uuid: '2b29' },
    { uuid: '2b2a', properties: ['read'] },
  ],
};

export const profileOf = (services, name = 'Large') => parseProfile(JSON.stringify({ name, services }));
