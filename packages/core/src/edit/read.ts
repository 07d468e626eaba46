import { formatHex } from '../bytes/hex.ts';
import type { Characteristic } from '../client/characteristic.ts';
import type { CharacteristicInfo } from '../client/info.ts';
import type { OperationOptions } from '../client/operation.ts';
import type { Codec } from '../codec/codec.ts';
import { type KnownTypes, travels } from '../codec/direction.ts';
import { DecodeError, UsageError } from '../errors.ts';
import { applyChanges, type Changed } from './apply.ts';
import type { Change } from './change.ts';

/** The type in which a value can be read, changed and written back, or else the reason why there is none. */
export function editableType(info: CharacteristicInfo, { read, write }: KnownTypes): Codec | UsageError {
  const refusal = (why: string): UsageError => new UsageError(`${info.label} ${why}`);
  if (!travels(info, 'read')) return refusal('cannot be read, so its other fields are not known. Write a whole value.');
  if (write === undefined) return refusal('has no known type, and so no fields. Give a profile.');
  if (write === read) return write;
  return refusal(`is read as ${read?.name ?? 'bytes'} but written as ${write.name}. Write a whole value.`);
}

/** Reads a characteristic, and gives the bytes to write for these changes. It writes nothing. */
export async function readAndChange(
  characteristic: Characteristic,
  changes: readonly Change[],
  limits: OperationOptions,
): Promise<Changed> {
  const info = await characteristic.glance(limits);
  const type = editableType(info, await characteristic.knownTypes({ ...limits, suggested: true }));
  if (type instanceof UsageError) throw type;
  const before = await characteristic.read(limits);
  try {
    return applyChanges(type, before, changes);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    throw new DecodeError(
      `${info.label} holds [${formatHex(before)}], which does not decode, so nothing was written. ${error.message}`,
    );
  }
}
