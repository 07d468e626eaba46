// `gattkit/vitest`: a device fixture that is the simulator or a real board, and matchers for bytes.

import { optionsOf } from '@gattkit/core/codec/options.ts';
import { expect, type TestAPI } from 'vitest';
import { type DeviceFixtures, type DeviceTestOptions, testWithDevice } from './fixtures.ts';
import { type ExpectedBytes, matchers } from './matchers.ts';

export type { DeviceFixtures, DeviceTestOptions, ExpectedBytes };

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- It has to be declared as vitest's own is.
  interface Matchers<T> {
    /** These bytes, no fewer and no more. */
    toEqualBytes(expected: ExpectedBytes): void;
    /** For a simulated characteristic: exactly these writes, in this order, and no other. */
    toHaveReceived(expected: readonly ExpectedBytes[]): void;
    /** For a simulated characteristic: its latest write. */
    toHaveLastReceived(expected: ExpectedBytes): void;
  }
}

expect.extend(matchers);

/** vitest's `test`, with a `device` for each test: a fresh simulator, or the board that `GATTKIT_DEVICE` names. */
export function deviceTest(options: DeviceTestOptions = {}): TestAPI<DeviceFixtures> {
  options = optionsOf(options, { profile: 'any', firmware: 'function' });
  return testWithDevice(options, () => import('@gattkit/firmware-sim/index.ts'));
}
