import * as z from 'zod';
import { MAX_MTU, MIN_MTU } from '../att/limits.ts';
import { decimalToNumber } from '../codec/decimal.ts';
import { ValueError } from '../errors.ts';
import { anyValue, boolean, checked, duration, keyword, parsed, scalar, section, wholeNumber } from '../file/schema.ts';
import { tryParseAddress } from '../hci/address.ts';
import { LONGEST_DATA, SHORTEST_DATA } from '../hci/link-layer.ts';
import { parseAttError } from '../text/att-error.ts';
import { parseDecimal } from '../text/number.ts';
import type { Fault } from './simulation.ts';

function parseChance(text: string): number {
  const chance = decimalToNumber(parseDecimal(text));
  if (chance < 0 || chance > 1) throw new ValueError(`A chance is 0 to 1, not ${text}.`);
  return chance;
}

function parseAddress(text: string): string {
  const address = tryParseAddress(text);
  if (address === undefined) throw new ValueError(`"${text}" is not an address such as C0:11:22:33:44:55.`);
  return address;
}

/** Zeros in front are digits like any other. The error leaves the text out, since it may be a real device's. */
function parsePasskey(text: string): number {
  if (!/^\d{1,6}$/.test(text)) throw new ValueError('A passkey is a number of up to six digits.');
  return Number(text);
}

const period = duration.refine((time) => time >= 1, 'The shortest period is 1ms.');

const fault = section({
  do: keyword(['refuse', 'ignore', 'delay', 'drop', 'corrupt']),
  on: keyword(['read', 'write', 'subscribe', 'descriptor', 'prepare']).optional(),
  characteristic: scalar().optional(),
  nth: wholeNumber('nth', 1, Number.MAX_SAFE_INTEGER).optional().describe('Only the Nth operation that matches.'),
  chance: parsed(parseChance).optional().describe('A probability from 0 to 1.'),
  code: parsed(parseAttError).optional().describe('The ATT error to refuse with, by code or name.'),
  by: duration.optional().describe('How long to delay.'),
}).transform(
  checked((given): Fault => {
    for (const [effect, key] of [
      ['refuse', 'code'],
      ['delay', 'by'],
    ] as const) {
      if ((given.do === effect) !== key in given) throw new ValueError(`"do: ${effect}" and "${key}" go together.`);
    }
    if (given.do === 'corrupt' && given.on !== 'prepare') throw new ValueError('"do: corrupt" needs "on: prepare".');
    return given as Fault;
  }),
);

export const deviceSimulation = section({
  address: parsed(parseAddress),
  mtu: wholeNumber('An MTU', MIN_MTU, MAX_MTU),
  interval: period.describe('The connection interval, such as 7.5ms.'),
  radio: section({
    dataLength: wholeNumber('A data length', SHORTEST_DATA.octets, LONGEST_DATA.octets),
    phy: keyword(['1M', '2M']),
  })
    .partial()
    .describe('The longest packet and the fastest PHY that it offers.'),
  rssi: wholeNumber('An RSSI', -127, 20),
  seed: wholeNumber('A seed', 0, 2 ** 32 - 1),
  faults: z.array(fault),
  pairing: keyword(['any', 'secure', 'legacy']).describe('How it pairs: secure is LE Secure Connections alone.'),
  passkey: parsed(parsePasskey).describe('The passkey on its label. The default is 123456.'),
})
  .partial()
  .describe('How the simulator plays this device.');

const answer = section({
  to: anyValue.describe('The value that is written.'),
  refuse: parsed(parseAttError).optional().describe('The ATT error to refuse it with, by code or name.'),
  notify: z.array(section({ on: scalar().describe('The characteristic that notifies.'), value: anyValue })).optional(),
});

/** Values are still text here: their types are known only once the whole file has been read. */
export const characteristicSimulation = section({
  length: keyword(['checked', 'variable', 'fixed']).describe("What the firmware does with a write's length."),
  requires: keyword(['encryption', 'passkey']).describe('What a link needs before it may use the characteristic.'),
  reply: section({
    on: scalar().describe('The characteristic that notifies.'),
    with: keyword(['length', 'echo']).optional(),
    value: anyValue.optional(),
    cases: z.record(z.string(), anyValue).optional().describe('A value for each case of a union that gets a reply.'),
    early: boolean.optional().describe('Notify before acknowledging the write.'),
    after: duration.optional(),
  })
    .refine(
      (reply) => ['with', 'value', 'cases'].filter((key) => key in reply).length === 1,
      'A reply needs either "with" or "value", or else "cases".',
    )
    .refine((reply) => !reply.early || reply.after === undefined, 'A reply is either "early" or "after" a time.'),
  answers: z.array(answer).describe('What follows a write of certain bytes. Several for the same bytes take turns.'),
  reads: z.array(anyValue).describe('What reads return, each in turn.'),
  toggles: scalar().describe('A service that each accepted write takes away, or brings back.'),
  stream: section({ every: period, values: z.array(anyValue).min(1, 'A stream needs at least one value.') }),
})
  .partial()
  .describe('How the simulator plays this characteristic.');
