import { MAX_VALUE_LENGTH, VALUE_HEADER_LENGTH } from '@gattkit/core/att/limits.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { concatBytes } from '@gattkit/core/bytes/bytes.ts';
import type { Caller } from '@gattkit/core/client/transport.ts';
import { AbortError, ProtocolError, RefusedError } from '@gattkit/core/errors.ts';
import type { Bearer } from './bearer.ts';

const PREPARE_HEADER_LENGTH = 5;
const NO_LONG_WRITES: readonly unknown[] = [AttError.requestNotSupported, AttError.attributeNotLong];

/** Ends a call that has had no effect so far, if its caller has given up. */
export function proceed(caller: Caller): void {
  if (caller.abandoned) throw new AbortError('The call was given up.');
}

/** The whole value, in as many parts as it takes. */
export async function readValue(bearer: Bearer, handle: number, caller: Caller): Promise<Uint8Array> {
  const { requests, mtu } = bearer;
  let part = (await bearer.request(requests.readRequest(handle), caller)).subarray(1);
  let value = concatBytes([part]);
  while (part.length >= mtu - 1 && value.length <= MAX_VALUE_LENGTH) {
    proceed(caller);
    try {
      part = (await bearer.request(requests.readBlobRequest(handle, value.length), caller)).subarray(1);
    } catch (error) {
      // Either is how a server may say that the value ended exactly with the last part.
      const attCode = error instanceof RefusedError ? error.attCode : undefined;
      if (attCode === AttError.invalidOffset || (attCode === AttError.attributeNotLong && value.length === part.length))
        break;
      throw error;
    }
    value = concatBytes([value, part]);
  }
  if (value.length > MAX_VALUE_LENGTH) {
    throw new ProtocolError(
      `The device sent more than ${MAX_VALUE_LENGTH} bytes for one value. Does its firmware ignore the offset?`,
    );
  }
  return value;
}

/** The whole value or none of it: a long write is executed only if every part came back as it was sent. */
export async function writeValue(bearer: Bearer, handle: number, bytes: Uint8Array, caller: Caller): Promise<void> {
  const { requests, mtu } = bearer;
  const value = Buffer.from(bytes);
  proceed(caller);
  if (value.length <= mtu - VALUE_HEADER_LENGTH) {
    await bearer.request(requests.writeRequest(handle, value, false), caller);
    return;
  }
  try {
    const size = mtu - PREPARE_HEADER_LENGTH;
    for (let offset = 0; offset < value.length; offset += size) {
      const part = requests.prepareWriteRequest(handle, offset, value.subarray(offset, offset + size));
      const echo = await bearer.request(part, caller).catch((error: unknown) => {
        proceed(caller);
        throw withRoom(error, mtu);
      });
      proceed(caller);
      if (!echo.subarray(1).equals(part.subarray(1))) {
        throw new ProtocolError(`The device echoed the part at offset ${offset} wrongly, so the write was cancelled.`);
      }
    }
  } catch (error) {
    // A server with nothing prepared may refuse the cancellation, which is as good.
    await bearer.request(requests.executeWriteRequest(handle, true)).catch(() => undefined);
    throw error;
  }
  await bearer.request(requests.executeWriteRequest(handle, false));
}

function withRoom(error: unknown, mtu: number): unknown {
  if (!(error instanceof RefusedError && NO_LONG_WRITES.includes(error.attCode))) return error;
  const advice = `It takes no write in parts, and one write holds ${mtu - VALUE_HEADER_LENGTH} bytes at this link's MTU of ${mtu}.`;
  return new RefusedError({ attCode: error.attCode, advice });
}
