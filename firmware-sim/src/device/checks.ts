import { optionsOf } from '@gattkit/core/codec/options.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import { LONGEST_DATA, SHORTEST_DATA } from '@gattkit/core/hci/link-layer.ts';
import type { DeviceSimulation, Fault } from '@gattkit/core/profile/simulation.ts';
import { MAX_DURATION } from '@gattkit/core/text/duration.ts';

const FAULT_KEYS = {
  do: 'any',
  on: 'any',
  characteristic: 'text',
  nth: 'any',
  chance: 'any',
  code: 'any',
  by: 'any',
} as const;

/** A timer would take any other number for "at once". */
export function checkTime(what: string, time: number, least: number): void {
  check(time >= least && time <= MAX_DURATION, `${what} is ${least} to ${MAX_DURATION} milliseconds, not ${time}.`);
}

/** A fault that could never strike would let a test pass without having tried anything. */
export function checkFault(fault: Fault): void {
  const effects = ['refuse', 'ignore', 'delay', 'drop', 'corrupt'];
  const operations = [undefined, 'read', 'write', 'subscribe', 'descriptor', 'prepare'];
  check(effects.includes((fault as Fault | undefined)?.do ?? ''), `A fault has a "do", one of ${effects.join(', ')}.`);
  check(
    operations.includes(fault.on),
    `A fault is "on" one of ${operations.slice(1).join(', ')}, not "${String(fault.on)}".`,
  );
  const { nth = 1, chance = 1 } = optionsOf(fault, FAULT_KEYS);
  check(Number.isInteger(nth) && nth >= 1, `"nth" counts from 1, so it cannot be ${nth}.`);
  check(chance >= 0 && chance <= 1, `A chance is 0 to 1, not ${chance}.`);
  check(fault.do !== 'corrupt' || fault.on === 'prepare', `The fault "corrupt" needs on: 'prepare'.`);
  if (fault.do === 'delay') checkTime('A delay', fault.by, 0);
  if (fault.do === 'refuse') {
    const { code } = fault;
    check(Number.isInteger(code) && code >= 1 && code <= 255, `An ATT error code is 1 to 255, not ${code}.`);
  }
}

/** One that is misspelt would leave the characteristic open. */
export function checkDemand(demand: string): void {
  check(
    ['encryption', 'passkey'].includes(demand),
    `A characteristic requires encryption or passkey, not "${demand}".`,
  );
}

export function checkPairing({ pairing = 'any', passkey = 0 }: DeviceSimulation): void {
  check(['any', 'secure', 'legacy'].includes(pairing), `"pairing" is any, secure or legacy, not "${pairing}".`);
  check(
    Number.isInteger(passkey) && passkey >= 0 && passkey <= 999_999,
    'A passkey is a whole number from 0 to 999999.',
  );
}

export function checkRadio({ radio = {} }: DeviceSimulation): void {
  const [least, most] = [SHORTEST_DATA.octets, LONGEST_DATA.octets];
  const { dataLength = least, phy = '1M' } = optionsOf(radio, { dataLength: 'any', phy: 'text' });
  const fits = Number.isInteger(dataLength) && dataLength >= least && dataLength <= most;
  check(fits, `A data length is ${least} to ${most}, not ${dataLength}.`);
  check(['1M', '2M'].includes(phy), `"phy" is 1M or 2M, not "${phy}".`);
}

function check(holds: boolean, message: string): void {
  if (!holds) throw new UsageError(message);
}
