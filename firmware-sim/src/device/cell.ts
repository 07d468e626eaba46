import { MAX_VALUE_LENGTH, VALUE_HEADER_LENGTH } from '@gattkit/core/att/limits.ts';
import { CLIENT_CONFIGURATION } from '@gattkit/core/att/opcodes.ts';
import { notifies } from '@gattkit/core/att/properties.ts';
import type { Uuid } from '@gattkit/core/att/uuid.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { typeFor } from '@gattkit/core/codec/direction.ts';
import { flawIn, isMessage } from '@gattkit/core/codec/flaws.ts';
import { allowsLength } from '@gattkit/core/codec/lengths.ts';
import { patch } from '@gattkit/core/codec/offset.ts';
import { refusalOf } from '@gattkit/core/codec/refusal.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import { declaredType } from '@gattkit/core/profile/declared-type.ts';
import { firstValue } from '@gattkit/core/profile/first-value.ts';
import { packetsOf } from '@gattkit/core/profile/framing.ts';
import type { CharacteristicProfile } from '@gattkit/core/profile/profile.ts';
import type { SecurityDemand } from '@gattkit/core/profile/simulation.ts';
import { Script } from './script.ts';

export interface DescriptorCell {
  readonly uuid: Uuid;
  readonly writable: boolean;
  value: Uint8Array;
}

/** Refuses the operation at hand with an ATT error. For use in a handler. */
export function refuse(attCode: number): never {
  throw new RefusedError({ attCode });
}

/** What the firmware holds for one characteristic. */
export class Cell {
  #value: Uint8Array | undefined;
  readonly #first: CharacteristicProfile;
  readonly descriptors: readonly DescriptorCell[];
  readonly script = new Script();
  onRead: (() => Promise<Uint8Array>) | undefined;
  onWrite: ((bytes: Uint8Array) => Promise<void>) | undefined;
  onSubscribe: (() => void) | undefined;
  /** Set in code, over what the profile says. */
  demand: SecurityDemand | undefined;

  constructor(
    public selector: string,
    public profile: CharacteristicProfile,
  ) {
    this.#first = profile;
    const own = (profile.descriptors ?? []).filter(({ uuid }) => uuid !== CLIENT_CONFIGURATION);
    this.descriptors = [
      ...(notifies(profile) ? [{ uuid: CLIENT_CONFIGURATION, writable: true, value: undefined }] : []),
      ...own,
    ].map(({ uuid, writable = false, value = new Uint8Array(0) }) => ({ uuid, writable, value }));
  }

  /** The first is worked out when it is asked for, since a client reads few of a large profile's. */
  get value(): Uint8Array {
    return (this.#value ??= this.#first.value ?? firstValue(declaredType(this.#first)));
  }

  set value(bytes: Uint8Array) {
    this.#value = bytes;
  }

  get requires(): SecurityDemand | undefined {
    return this.demand ?? this.profile.sim?.requires;
  }

  /** Firmware cuts a value off where the packet is full. Only in a stream does the rest follow. */
  notificationsOf(bytes: Uint8Array, mtu: number): Uint8Array[] {
    return this.profile.framing ? packetsOf(bytes, mtu) : [bytes.slice(0, mtu - VALUE_HEADER_LENGTH)];
  }

  /** What it would hold after a write of `bytes`. Refuses a length that it does not take, and a flawed message. */
  afterWrite(bytes: Uint8Array): Uint8Array {
    const type = typeFor(this.profile, 'write');
    const rule = this.profile.sim?.length ?? 'checked';
    if (bytes.length > (rule === 'fixed' ? this.value.length : MAX_VALUE_LENGTH)) refuse(AttError.invalidLength);
    if (rule === 'checked' && type) {
      if (isMessage(type) ? flawIn(type, bytes) : !allowsLength(type, bytes.length)) refuse(refusalOf(type, bytes));
    }
    return rule === 'fixed' ? patch(this.value, bytes, { offset: 0 }) : bytes;
  }
}
