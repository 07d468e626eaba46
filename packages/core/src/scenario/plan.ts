import type { Characteristic } from '../client/characteristic.ts';
import { checkProperty, checkWrite, type WriteChecks } from '../client/checks.ts';
import type { Device } from '../client/device.ts';
import type { CharacteristicInfo } from '../client/info.ts';
import type { OperationOptions } from '../client/operation.ts';
import type { Codec } from '../codec/codec.ts';
import { withNotes } from '../text/encode.ts';
import { encodeValue, isTyped, notesOn } from './expectation.ts';
import { type Judge, judgeOf } from './judge.ts';
import type { Step } from './scenario.ts';
import type { Variables } from './variables/variables.ts';

export interface Target {
  readonly characteristic: Characteristic;
  readonly info: CharacteristicInfo;
}

/** A step with all that it needs to know of the device, so that running it is only the exchange that it times. */
export interface Plan {
  readonly write: (Target & { readonly encode: () => Uint8Array; readonly checks: WriteChecks }) | undefined;
  /** What it reads or listens to. */
  readonly source: (Target & { readonly type: Codec | undefined; readonly judge: () => Judge }) | undefined;
}

/** Looks a step's characteristics up and encodes its values, but for those that are yet to be saved. It writes nothing. */
export async function planStep(
  step: Step,
  device: Device,
  variables: Variables,
  limits: OperationOptions,
  warn: (reason: string) => void,
): Promise<Plan> {
  const { keys, at, needs } = step;
  const { value = '', response, expectError } = keys;
  const refused = expectError !== undefined;
  const find = async (selector: string): Promise<Target> => {
    const characteristic = device.characteristic(selector);
    return { characteristic, info: await characteristic.info(limits) };
  };
  function whenKnown<Result>(work: () => Result): () => Result {
    if (needs.length > 0) return work;
    const result = work();
    return () => result;
  }

  async function planWrite(target: Target): Promise<Plan['write']> {
    const { characteristic, info } = target;
    const type = isTyped(value) ? undefined : await characteristic.knownType({ ...limits, direction: 'write' });
    const [first = ''] = [value].flat();
    const known = isTyped(value) ? await characteristic.typeBehind(first, limits) : type;
    const encode = whenKnown(() =>
      at(['value'], () => withNotes(encodeValue(variables.inValue(value, type, 'write'), known, info), warn)),
    );
    const bytes = needs.length > 0 ? new Uint8Array(0) : encode();
    // A refusal has to be the device's own, and only a write with response can get one.
    const checks = refused ? { force: true, response: true } : { force: keys.force, response };
    at(['write'], () => checkWrite(bytes, { info: target.info, type: undefined, mtu: device.mtu }, checks));
    return { ...target, encode, checks };
  }

  async function planSource(source: Target): Promise<Plan['source']> {
    const direction = keys.read === undefined ? 'notify' : 'read';
    const type = keys.as ?? (await source.characteristic.knownType({ ...limits, direction }));
    if (keys.read !== undefined && !keys.force && !(refused && keys.write === undefined)) {
      at(['read'], () => checkProperty(source.info, 'read', ['read']));
    }
    for (const key of ['expect', 'until'] as const) {
      for (const note of keys[key] ? notesOn(keys[key], type) : []) warn(`${key}: ${note}`);
    }
    return { ...source, type, judge: whenKnown(() => at([], () => judgeOf(keys, type, variables))) };
  }

  const from = keys.read ?? keys.wait ?? keys.stream ?? keys.silence ?? keys.discard;
  return {
    write: keys.write === undefined ? undefined : await planWrite(await find(keys.write)),
    source: from === undefined ? undefined : await planSource(await find(from)),
  };
}
