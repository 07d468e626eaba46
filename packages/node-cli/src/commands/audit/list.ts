import { MIN_MTU, VALUE_HEADER_LENGTH } from '@gattkit/core/att/limits.ts';
import { attErrorName, describeAttError } from '@gattkit/core/att-errors.ts';
import { Messages } from '@gattkit/core/audit/messages.ts';
import {
  type Access,
  type Connection,
  isWrite,
  type Place,
  type TrafficListener,
  typeOf,
} from '@gattkit/core/audit/traffic.ts';
import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { describeHciStatus } from '@gattkit/core/hci/constants.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { printable, printableJson } from '@gattkit/core/text/printable.ts';
import { valueRecord } from '@gattkit/core/text/record.ts';
import { paint } from '../../terminal/output.ts';
import { accessRecord, connectionRecord, describeAttribute, describeDevice, tryDecode } from './subject.ts';

/** Prints every operation, one a line. */
export function textList(print: (line: string) => void): TrafficListener {
  const messages = new Messages();
  const line = ({ number }: Connection, { frame, time }: Place, operation: string, details: string): void => {
    const start = `${String(frame).padStart(7)} ${isoTime(time)?.slice(11, 23) ?? '?'.padEnd(12)} #${number}`;
    print(`${paint.dim(start)} ${operation.padEnd(13)} ${details}`);
  };
  return {
    connected: (connection, place) => line(connection, place, 'connect', describeDevice(connection)),
    ended(connection, place, reason) {
      if (reason !== undefined) line(connection, place, 'disconnect', describeHciStatus(reason));
    },
    mtu: (connection, place, mtu) => line(connection, place, 'mtu', String(mtu)),
    access: (access) => line(access.connection, access, access.kind, describeAccess(access, messages)),
    refused(request, place, attCode) {
      const refusal = `${request.kind} in frame ${request.frame}: ${paint.red(describeAttError(attCode))}`;
      line(request.connection, place, 'refusal', `${describeAttribute(request)}, ${refusal}`);
    },
  };
}

export function jsonList(print: (line: string) => void): TrafficListener {
  const messages = new Messages();
  const line = (operation: string, { frame, time }: Place, fields: object): void =>
    print(printableJson({ operation, frame, time: isoTime(time), ...fields }));
  return {
    connected: (connection, place) => line('connect', place, connectionRecord(connection)),
    ended(connection, place, reason) {
      if (reason !== undefined) line('disconnect', place, { ...connectionRecord(connection), reason });
    },
    mtu: (connection, place, mtu) => line('mtu', place, { ...connectionRecord(connection), mtu }),
    access(access) {
      const values = valuesIn(access, messages).map(({ type, value }) => valueRecord(type, value));
      line(access.kind, access, {
        ...accessRecord(access),
        ...(access.attribute?.framing ? { messages: values } : values[0]),
      });
    },
    refused(request, place, attCode) {
      const refusal = { request: request.kind, requestFrame: request.frame, attCode, attName: attErrorName(attCode) };
      line('refusal', place, { ...accessRecord(request), ...refusal });
    },
  };
}

function describeAccess(access: Access, messages: Messages): string {
  const { bytes, length, offset } = access;
  const values = valuesIn(access, messages).map(({ type, value }) => printable(formatValue(type, value)));
  return (
    `${describeAttribute(access)}, ${byteCount(length)}${offset > 0 ? ` from offset ${offset}` : ''}` +
    (length === 0 ? '' : `: ${bytes ? formatHex(bytes) : '(not captured)'}`) +
    (values.length > 0 ? ` = ${values.join('; ')}` : '')
  );
}

/** In a stream, the messages that this packet completes. */
function valuesIn(access: Access, messages: Messages): { type: Codec; value: unknown }[] {
  const pieces = messages.add(access);
  if (pieces === undefined) return [decodeWhole(access) ?? []].flat();
  const type = typeOf(access);
  return pieces.flatMap(({ bytes, error }) => (type && !error ? { type, value: type.decode(bytes) } : []));
}

/** A read or a notification that fills its packet may be only the start of the value. */
function decodeWhole(access: Access): ReturnType<typeof tryDecode> {
  const { kind, bytes, offset, length, room } = access;
  const type = typeOf(access);
  const whole = isWrite(kind) || length === type?.size || length < (room ?? MIN_MTU - VALUE_HEADER_LENGTH);
  return bytes && whole && offset === 0 && kind !== 'prepare' ? tryDecode(type, bytes) : undefined;
}

/** A damaged record can have a time that no date stands for. */
function isoTime(time: number): string | undefined {
  return time >= 0 && time < Date.UTC(10000, 0) ? new Date(time).toISOString() : undefined;
}
