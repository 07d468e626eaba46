import { AttError } from '@gattkit/core/att-errors.ts';
import { AdapterError, type GattkitError, ProtocolError, RefusedError } from '@gattkit/core/errors.ts';
import type { BusError } from './bus.ts';

/** The ATT errors that bluetoothd has words of its own for. It has the same kinds, with other words, for its own. */
const ATT_CODES: Readonly<Record<string, number>> = {
  'NotPermitted: Read not permitted': AttError.readNotPermitted,
  'NotPermitted: Write not permitted': AttError.writeNotPermitted,
  'NotSupported: Operation is not supported': AttError.requestNotSupported,
  'InvalidArguments: Invalid offset': AttError.invalidOffset,
  'NotAuthorized: Operation Not Authorized': AttError.insufficientAuthorization,
  'InvalidArguments: Invalid Length': AttError.invalidLength,
};

export function attCodeOf({ kind, message }: BusError): number | undefined {
  const hex = /^Operation failed with ATT error: (0x[\da-f]{2})$/i.exec(message)?.[1];
  return hex === undefined ? ATT_CODES[`${kind}: ${message}`] : Number(hex);
}

/** The way past whatever bluetoothd hides or forbids on the adapter that `path` lies under. */
export function pastBluetoothd(path: string): string {
  return `--adapter direct:${/hci\d+/.exec(path)?.[0] ?? 'hci0'}`;
}

/** What it means that a call on the attribute at `path` has failed. Only the device's answer is a `RefusedError`. */
export function explain(error: BusError, path: string): GattkitError {
  const attCode = attCodeOf(error);
  if (attCode !== undefined) return new RefusedError({ attCode });
  if (error.message === 'Not paired') {
    return new RefusedError({
      detail: 'it wants a more secure link (0x05, 0x0C or 0x0F: bluetoothd does not tell which)',
      advice: `Give --passkey if it has one. ${pastBluetoothd(path)} shows the code.`,
    });
  }
  // That is EFAULT, its word for a part of a reliable write that came back changed.
  if (error.message === 'Bad address') {
    return new ProtocolError('The device echoed a part of the value wrongly, so the write was cancelled.');
  }
  const busy = error.kind === 'InProgress' || error.message.endsWith(' acquired');
  return new AdapterError(
    `bluetoothd refused the call by itself (${error.message}). ` +
      (busy ? 'Another program is using that characteristic.' : `${pastBluetoothd(path)} goes past it.`),
  );
}
