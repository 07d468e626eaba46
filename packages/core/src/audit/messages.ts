import { type Piece, Reassembler } from '../codec/reassembler.ts';
import { showsEnd } from '../codec/traits.ts';
import { RecentMap } from './recent-map.ts';
import { type Access, isWrite, typeOf } from './traffic.ts';

/** Past it, the stream that began first loses its unfinished message. */
const MAX_STREAMS = 256;

/** Follows the streams in a capture, each direction by itself. */
export class Messages {
  readonly #streams = new RecentMap<string, Reassembler>(MAX_STREAMS);

  /** What this packet completes, or nothing if it is no part of a stream. */
  add(access: Access): Piece[] | undefined {
    const { connection, local, handle, kind, attribute, bytes } = access;
    const type = typeOf(access);
    if (!attribute?.framing || !type || !showsEnd(type) || kind === 'read') return undefined;
    if (kind === 'prepare') return [];
    const key = [connection.number, local, handle, isWrite(kind)].join();
    const stream = this.#streams.get(key) ?? new Reassembler(type);
    this.#streams.set(key, stream);
    if (bytes) return stream.push(bytes);
    // The gap is the capture's fault, and not the sender's.
    this.#streams.delete(key);
    return [];
  }
}
