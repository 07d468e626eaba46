import { describeAttError } from '../att-errors.ts';
import { Mismatch, RefusedError } from '../errors.ts';

/** Passes if `attempt` is refused, with `attCode` if one is given. `what` reads `8 bytes on strict (fff4)`. */
export async function expectRefusal(attempt: Promise<unknown>, what: string, attCode?: number): Promise<void> {
  const expected = { text: attCode === undefined ? 'a refusal' : describeAttError(attCode) };
  let result: unknown;
  try {
    result = await attempt;
  } catch (error) {
    if (!(error instanceof RefusedError)) throw error;
    if (attCode === undefined || error.attCode === attCode) return;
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
