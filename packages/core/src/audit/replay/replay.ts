import { MAX_MTU, MAX_VALUE_LENGTH, MIN_MTU, VALUE_HEADER_LENGTH } from '../../att/limits.ts';
import { CLIENT_CONFIGURATION } from '../../att/opcodes.ts';
import { DATABASE_HASH, SERVICE_CHANGED } from '../../att/service-changed.ts';
import { hexNumber } from '../../bytes/hex.ts';
import { type Catalog, type CatalogEntry, entriesOf } from '../../profile/catalog.ts';
import type { Profile } from '../../profile/profile.ts';
import { CURABLE } from '../auditor.ts';
import { type Access, isWrite } from '../traffic.ts';
import type { Operation, Recording } from './recorder.ts';
import { type Shown, treeOf } from './tree.ts';

/** What is notified later than this many milliseconds after a write is not taken for its reply. */
const REPLY_TIME = 2000;

/** A client's stack sees to these by itself: subscriptions, Service Changed and the Database Hash. */
const HOUSEKEEPING: readonly unknown[] = [CLIENT_CONFIGURATION, SERVICE_CHANGED, DATABASE_HASH];

export type Target = CatalogEntry<Shown>;

/** A read or a write of the app's, with all that the device did about it. */
export interface Exchange extends Operation {
  readonly target: Target;
  readonly bytes: Uint8Array;
  readonly replies: { readonly target: Target; readonly bytes: Uint8Array }[];
}

/** A recording as the simulator and a scenario can play it. */
export interface Replay {
  readonly name: string;
  readonly address: string | undefined;
  readonly mtu: number | undefined;
  readonly tree: Catalog<Shown>;
  readonly exchanges: readonly Exchange[];
  /** How many operations cannot be played, by the reason. */
  readonly omitted: ReadonlyMap<string, number>;
}

export function replayOf(recording: Recording, profile?: Profile): Replay {
  const tree = treeOf(recording, profile);
  const targets = new Map(entriesOf(tree).map((entry) => [entry.attribute.handle, entry]));
  const exchanges: Exchange[] = [];
  const omitted = new Map<string, number>();
  const omit = (reason: string): unknown => omitted.set(reason, (omitted.get(reason) ?? 0) + 1);
  const answered = new Set(recording.operations.flatMap((each) => (isValueRead(each) ? each.access.handle : [])));
  let asking: Exchange | undefined;
  let longest = 0;

  for (const operation of recording.operations) {
    const { access } = operation;
    const { kind, bytes = new Uint8Array(0) } = access;
    const target = targets.get(access.handle);
    if (isWrite(kind)) asking = undefined;
    if (HOUSEKEEPING.includes(access.attribute?.uuid)) continue;
    const obstacle = obstacleTo(operation, answered);
    if (target === undefined) {
      omit(
        access.attribute?.isDescriptor
          ? 'on a descriptor'
          : `on ${hexNumber(access.handle, 4)}, whose UUID is not known`,
      );
    } else if (obstacle !== undefined) {
      omit(obstacle);
    } else if (kind === 'read' || isWrite(kind)) {
      exchanges.push({ ...operation, target, bytes, replies: [] });
      if (kind !== 'read') asking = exchanges.at(-1);
    } else if (asking && follows(access, asking.access)) {
      asking.replies.push({ target, bytes });
    } else {
      omit('notified with no write just before');
    }
    if (kind !== 'read' && kind !== 'long-write') longest = Math.max(longest, bytes.length);
  }

  const { name, address, hostIsPeripheral } = recording.connection;
  const device = hostIsPeripheral ? {} : { name, address };
  // Where the capture lacks the exchange of MTUs, any that lets the values through will do.
  const mtu = recording.mtu ?? (longest + VALUE_HEADER_LENGTH > MIN_MTU ? MAX_MTU : undefined);
  return {
    name: device.name || device.address || profile?.name || 'device',
    address: device.address,
    mtu: mtu && Math.min(MAX_MTU, Math.max(mtu, longest + VALUE_HEADER_LENGTH)),
    tree,
    exchanges,
    omitted,
  };
}

/** `answered` has the handles of which some read gave a value. */
function obstacleTo({ access, refusal }: Operation, answered: ReadonlySet<number>): string | undefined {
  const { kind, bytes, offset, length, handle } = access;
  if (refusal !== undefined && CURABLE.includes(refusal)) return 'refused until the app had paired or discovered again';
  if (kind === 'read' && refusal !== undefined) return answered.has(handle) ? 'refused only at times' : undefined;
  if (kind === 'prepare' || offset > 0) return 'on only a part of a value';
  if (bytes === undefined) return 'not captured in full';
  return length > MAX_VALUE_LENGTH ? `longer than ${MAX_VALUE_LENGTH} bytes` : undefined;
}

function isValueRead({ access, refusal }: Operation): boolean {
  return access.kind === 'read' && refusal === undefined;
}

function follows(reply: Access, write: Access): boolean {
  return reply.connection === write.connection && reply.time - write.time <= REPLY_TIME;
}
