import { concatBytes } from '../../bytes/bytes.ts';
import type { AttributeTable } from '../attribute-table.ts';
import { RecentMap } from '../recent-map.ts';
import { type Access, type Connection, isWrite, type Place, type TrafficListener } from '../traffic.ts';

/** Of one device. With these, the saved files stay within what a profile and a scenario may hold. */
const MAX_OPERATIONS = 10_000;
const MAX_BYTES = 600_000;
const MAX_DEVICES = 64;

/** A whole value that went to or from the device, or the request for one. */
export interface Operation {
  access: Access;
  /** The ATT error that it was answered with. */
  refusal?: number;
}

/** What one device did, over all its connections. */
export interface Recording {
  connection: Connection;
  readonly table: AttributeTable;
  readonly operations: Operation[];
  writes: number;
  bytes: number;
  /** The largest that was agreed. */
  mtu?: number;
  /** The frame from which on there was no more room. */
  fullAt?: number;
}

/** Keeps what is needed to play each device of a capture, and its app, again. The device is the peripheral. */
export class Recorder implements TrafficListener {
  readonly #recordings = new RecentMap<string | number, Recording>(MAX_DEVICES);

  /** Those that were written to, or if none was, those that show anything at all. */
  get recordings(): Recording[] {
    const all = [...this.#recordings.values()];
    const written = all.filter(({ writes }) => writes > 0);
    return written.length > 0 ? written : all.filter((each) => each.operations.length + each.table.tree().length > 0);
  }

  opened(connection: Connection, table: AttributeTable): void {
    const known = this.#of(connection);
    if (known) known.connection = connection.name ? connection : known.connection;
    else if (this.#recordings.size >= MAX_DEVICES) this.#forgetUnwritten();
    this.#recordings.set(keyOf(connection), known ?? { connection, table, operations: [], writes: 0, bytes: 0 });
  }

  mtu(connection: Connection, _: Place, mtu: number): void {
    const recording = this.#of(connection);
    if (recording) recording.mtu = Math.max(mtu, recording.mtu ?? 0);
  }

  access(access: Access): void {
    if (access.kind === 'prepare') return;
    const start = access.kind === 'read' && access.offset > 0 ? this.#startOf(access) : undefined;
    if (!this.#hasRoom(access)) return;
    if (start?.access.bytes && access.bytes) {
      const bytes = concatBytes([start.access.bytes, access.bytes]);
      start.access = { ...start.access, bytes, length: bytes.length };
    } else {
      const kept = isWrite(access.kind) ? access : { ...access, bytes: access.bytes && Uint8Array.from(access.bytes) };
      this.#of(access.connection)?.operations.push({ access: kept });
    }
  }

  refused(request: Access, _: Place, refusal: number): void {
    const operations = this.#of(request.connection)?.operations;
    const known = isWrite(request.kind) && operations?.findLast(({ access }) => access === request);
    if (known) known.refusal = refusal;
    else if (this.#hasRoom(request)) operations?.push({ access: request, refusal });
  }

  /** A phone meets many devices, which must not crowd out the one that the app wrote to. */
  #forgetUnwritten(): void {
    const [key] = [...this.#recordings].find(([, { writes }]) => writes === 0) ?? [];
    if (key !== undefined) this.#recordings.delete(key);
  }

  /** The read that this part of a long one goes on from. */
  #startOf({ connection, handle, offset }: Access): Operation | undefined {
    const last = this.#of(connection)?.operations.findLast(({ access }) => access.kind === 'read');
    return last?.access.handle === handle && last.access.length === offset ? last : undefined;
  }

  /** Counts it, if it is on one of the device's own attributes. */
  #hasRoom({ connection, local, kind, frame, length }: Access): boolean {
    const recording = this.#of(connection);
    if (recording === undefined || local !== connection.hostIsPeripheral) return false;
    if (isWrite(kind)) recording.writes++;
    recording.bytes += length;
    if (recording.operations.length >= MAX_OPERATIONS || recording.bytes > MAX_BYTES) recording.fullAt ??= frame;
    return recording.fullAt === undefined;
  }

  #of(connection: Connection): Recording | undefined {
    return this.#recordings.get(keyOf(connection));
  }
}

function keyOf({ address, number }: Connection): string | number {
  return address ?? number;
}
