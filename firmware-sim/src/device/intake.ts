import { MAX_VALUE_LENGTH } from '@gattkit/core/att/limits.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { Reassembler } from '@gattkit/core/codec/reassembler.ts';
import { framingType } from '@gattkit/core/profile/framing.ts';
import { type Cell, refuse } from './cell.ts';

/** Turns one connection's writes into values. An unfinished message ends with the connection. */
export class Intake {
  readonly #streams = new Map<Cell, Reassembler>();

  /**
   * Stores each value that `packet` completes, after the cell's handler has seen it, and tells `accepted`. If any bytes
   * of a stream were damaged, it then refuses the packet.
   */
  async take(cell: Cell, packet: Uint8Array, accepted: (value: Uint8Array) => void): Promise<void> {
    const type = framingType(cell.profile, 'write');
    if (type === undefined) return store(cell, packet, cell.afterWrite(packet), accepted);
    if (packet.length > MAX_VALUE_LENGTH) refuse(AttError.invalidLength);
    const stream = this.#streams.get(cell) ?? new Reassembler(type);
    this.#streams.set(cell, stream);
    const pieces = stream.push(packet);
    for (const { bytes, error } of pieces) if (!error) await store(cell, bytes, bytes, accepted);
    if (pieces.some(({ error }) => error)) refuse(AttError.valueNotAllowed);
  }
}

async function store(
  cell: Cell,
  value: Uint8Array,
  stored: Uint8Array,
  accepted: (value: Uint8Array) => void,
): Promise<void> {
  const before = cell.value;
  if (cell.onWrite) await cell.onWrite(value);
  // A handler that has set the value has the last word.
  if (cell.value === before) cell.value = stored;
  accepted(value);
}
