import type { Property } from '@gattkit/core/att/properties.ts';
import type { Characteristic } from '@gattkit/core/client/characteristic.ts';
import { checkWrite, FORCE_ADVICE, type WriteChecks } from '@gattkit/core/client/checks.ts';
import type { Device } from '@gattkit/core/client/device.ts';
import { type CharacteristicInfo, type Exchange, valueDirection } from '@gattkit/core/client/info.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import type { Direction, KnownTypes } from '@gattkit/core/codec/direction.ts';
import { InterruptedError, messageOf } from '@gattkit/core/errors.ts';
import { standardCharacteristics } from '@gattkit/core/standard/names.ts';
import type { Subscription } from 'rxjs';
import { Model } from '../model.ts';
import { type Sample, sampleOf, SAMPLES_KEPT } from '../plot/samples.ts';
import { Ring } from '../ring.ts';
import { readAs, type Reading } from './reading.ts';

/** What discovery found out about a characteristic. */
interface Facts {
  readonly info: CharacteristicInfo;
  /** From the profile, the standard or a descriptor. */
  readonly types: KnownTypes;
  /** The one whose lengths the client holds writes to. */
  readonly profileType: Codec | undefined;
  /** The one in which its value can be read and written back. */
  readonly editableType: Codec | undefined;
}

/** A value that was read or notified. */
export interface Arrival {
  readonly bytes: Uint8Array;
  readonly time: number;
  readonly direction: Direction;
  /** How many writes had ended when it came. */
  readonly writes: number;
}

/** One characteristic as the panel shows it: its last value, its subscription and the samples for its plot. */
export class Channel extends Model {
  /** The last value. A write does not change it, since the device may store another. */
  latest: Arrival | undefined;
  /** The last value in the `editableType`, for a form to start from. */
  held: (Arrival & { readonly reading: Reading }) | undefined;
  problem: string | undefined;
  samples = new Ring<Sample>(SAMPLES_KEPT);
  /** Chosen by the user, in place of the known type. */
  chosenType: Codec | undefined;
  /** The device no longer has it, and its id could now mean another. */
  gone = false;
  #subscription: Subscription | undefined;
  #writes = { count: 0, lastBegan: 0 };

  constructor(
    private readonly device: Device,
    /** Selects it by UUID. */
    readonly id: string,
    public facts: Facts,
  ) {
    super();
  }

  get title(): string {
    const { name, uuid } = this.facts.info;
    const standard = name === standardCharacteristics.nameOf(uuid) ? standardCharacteristics.titleOf(uuid) : undefined;
    return standard ?? name ?? this.id;
  }

  /** The user's choice holds for writes only where they share their type with reads. */
  typeIn(direction: Direction): Codec | undefined {
    const { types } = this.facts;
    return direction === 'write' && types.write !== types.read ? types.write : (this.chosenType ?? types[direction]);
  }

  /** Whether a write may have changed the value since. A notification can overtake the write's acknowledgement. */
  isOld({ writes, direction, time }: Arrival): boolean {
    return writes < this.#writes.count && !(direction === 'notify' && time >= this.#writes.lastBegan);
  }

  get subscribed(): boolean {
    return this.#subscription?.closed === false;
  }

  get characteristic(): Characteristic {
    return this.device.characteristic(this.id);
  }

  can(...wanted: Property[]): boolean {
    return !this.gone && wanted.some((property) => this.facts.info.properties.includes(property));
  }

  retire(): void {
    this.gone = true;
    this.#subscription?.unsubscribe();
  }

  /** Why the client would not send this, if it would not. */
  objection(bytes: Uint8Array, checks: WriteChecks): string | undefined {
    try {
      checkWrite(bytes, { info: this.facts.info, type: this.facts.profileType, mtu: this.device.mtu }, checks);
      return undefined;
    } catch (error) {
      return messageOf(error).replace(FORCE_ADVICE, '');
    }
  }

  showAs(type: Codec | undefined): void {
    this.chosenType = type;
    this.samples = new Ring(SAMPLES_KEPT);
    this.changed();
  }

  async read(): Promise<void> {
    await this.characteristic.read().then(() => this.#report(undefined), this.#report);
  }

  /** A subscription outlives a lost link, and starts again with the next one. */
  toggleSubscription(): void {
    if (this.subscribed) {
      this.#subscription?.unsubscribe();
      return;
    }
    this.#report(undefined);
    const stream = this.characteristic.notifications({ restore: true, onDamaged: this.#report });
    this.#subscription = stream.subscribe({ error: this.#report });
    this.#subscription.add(() => this.changed());
    this.changed();
  }

  /** Values come this way, whoever asked for them. */
  take(exchange: Exchange): void {
    const { bytes, time, descriptor, error } = exchange;
    const direction = valueDirection(exchange);
    if (bytes === undefined || descriptor !== undefined) return;
    if (direction === 'write') {
      const mayHaveArrived = !error || (error instanceof InterruptedError && error.outcome !== 'not-sent');
      if (mayHaveArrived) this.#writes = { count: this.#writes.count + 1, lastBegan: time };
    } else if (!error) {
      this.#arrived({ bytes, time, direction, writes: this.#writes.count });
    }
    this.changedSoon();
  }

  #arrived(arrival: Arrival): void {
    const { bytes, time, direction } = (this.latest = arrival);
    this.problem = undefined;
    const type = this.facts.types[direction];
    if (type && type === this.facts.editableType) this.held = { ...arrival, reading: readAs(type, bytes) };
    if (direction === 'notify') this.samples.push(sampleOf(time, readAs(this.typeIn(direction), bytes)));
  }

  readonly #report = (error: unknown): void => {
    this.problem = error === undefined ? undefined : messageOf(error);
    this.changed();
  };
}
