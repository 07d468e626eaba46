import { NOTIFYING, type Property } from '../att/properties.ts';
import type { Codec } from './codec.ts';

/** The way that a characteristic's value travels. An indication counts as `notify`. */
export type Direction = 'read' | 'write' | 'notify';

/** A characteristic's types, as a profile or the standard states them. */
export interface DirectedTypes {
  /** Of what is read, and of any direction that has none of its own. */
  readonly type?: Codec | undefined;
  readonly writeType?: Codec | undefined;
  /** Of what is notified or indicated. */
  readonly notifyType?: Codec | undefined;
}

/** The type that holds in each direction, where one does. */
export type KnownTypes = { readonly [Way in Direction]?: Codec | undefined };

export function typeFor(types: DirectedTypes | undefined, direction: Direction): Codec | undefined {
  return types?.[({ read: 'type', write: 'writeType', notify: 'notifyType' } as const)[direction]] ?? types?.type;
}

const PROPERTIES_FOR: Readonly<Record<Direction, readonly Property[]>> = {
  read: ['read'],
  write: ['write', 'writeWithoutResponse'],
  notify: NOTIFYING,
};

/** Whether a characteristic's properties let its value go that way. */
export function travels({ properties }: { readonly properties: readonly Property[] }, direction: Direction): boolean {
  return PROPERTIES_FOR[direction].some((property) => properties.includes(property));
}
