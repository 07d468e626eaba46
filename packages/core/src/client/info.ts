import type { Property } from '../att/properties.ts';
import type { Uuid } from '../att/uuid.ts';
import type { Direction } from '../codec/direction.ts';
import type { GattkitError } from '../errors.ts';
import type { CatalogEntry } from '../profile/catalog.ts';
import type { Framed } from '../profile/framing.ts';
import type { RemoteCharacteristic } from './transport.ts';

export interface ServiceInfo {
  readonly uuid: Uuid;
  /** The profile's name, or else the standard one. */
  readonly name: string | undefined;
  readonly characteristics: readonly CharacteristicInfo[];
}

export interface CharacteristicInfo extends Framed {
  readonly uuid: Uuid;
  /** The profile's name, or else the standard one. */
  readonly name: string | undefined;
  /** Selects this one and no other: `command`, `fff1` or `fff1#2`. */
  readonly selector: string;
  /** For people: `command (fff1)`. */
  readonly label: string;
  /** From the profile. */
  readonly description: string | undefined;
  readonly properties: readonly Property[];
  /** Of its value, where the platform tells. */
  readonly handle: number | undefined;
}

export function infoOf(entry: CatalogEntry<RemoteCharacteristic>): CharacteristicInfo {
  const { uuid, name, selector, label, profile, attribute } = entry;
  const { properties, handle } = attribute;
  return {
    uuid,
    name,
    selector,
    label,
    description: profile?.description,
    properties,
    handle,
    framing: profile?.framing,
  };
}

export interface Written {
  /** Exactly what was sent. */
  readonly bytes: Uint8Array;
  /** False for a write without response, and for every write if the device's `hidesRefusals` is set. */
  readonly acknowledged: boolean;
}

/**
 * One thing that crossed the link, reported when its outcome is known. In a profile's stream that is a whole message,
 * or with a `DecodeError`, bytes that were dropped.
 */
export interface Exchange {
  /** When it began, in milliseconds since 1970. */
  readonly time: number;
  readonly kind: 'read' | 'write' | 'writeWithoutResponse' | 'notification' | 'subscribe' | 'unsubscribe';
  readonly characteristic: CharacteristicInfo;
  /** Set if it was with one of the characteristic's descriptors. */
  readonly descriptor?: Uuid | undefined;
  readonly bytes?: Uint8Array | undefined;
  readonly error?: GattkitError | undefined;
}

/** Whose type its bytes have. */
export function valueDirection({ kind }: Exchange): Direction {
  return kind === 'read' ? 'read' : kind === 'notification' ? 'notify' : 'write';
}
