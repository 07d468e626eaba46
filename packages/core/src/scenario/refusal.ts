import { describeAttError } from '../att-errors.ts';
import type { Device } from '../client/device.ts';
import { AdapterError, Mismatch, RefusedError } from '../errors.ts';

/** For a check that rests on the device's answer to a write. Without one it could pass or fail only by chance. */
export function needRefusals(device: Device, check: string): void {
  if (!device.hidesRefusals) return;
  throw new AdapterError(
    `${check} cannot be checked: Windows does not tell gattkit when a device refuses a write. ` +
      'Use a dongle (--adapter serial:COM5), or check a reply or what reads back.',
  );
}

/** Passes if `attempt` is refused, with `attCode`. `what` reads `8 bytes on strict (fff4)`. */
export async function expectRefusal(
  attempt: Promise<unknown>,
  what: string,
  attCode: number | 'any' = 'any',
): Promise<void> {
  const expected = { text: attCode === 'any' ? 'a refusal' : describeAttError(attCode) };
  let result: unknown;
  try {
    result = await attempt;
  } catch (error) {
    if (!(error instanceof RefusedError)) throw error;
    if (attCode === 'any' || error.attCode === attCode) return;
    throw error.attCode === undefined
      ? new Mismatch(`The device refused ${what}, but this platform hides the code.`, {
          expected,
          actual: { text: error.detail ?? 'a refusal' },
        })
      : new Mismatch(`The device refused ${what} with another error.`, {
          expected,
          actual: { text: describeAttError(error.attCode) },
        });
  }
  const actual = { text: 'accepted', bytes: result instanceof Uint8Array ? result : undefined };
  throw new Mismatch(`The device did not refuse ${what}.`, { expected, actual });
}
