import { NOTIFYING, type Property } from '@gattkit/core/att/properties.ts';
import type { Characteristic, Written } from '@gattkit/core/client/characteristic.ts';
import type { WriteChecks } from '@gattkit/core/client/checks.ts';
import type { CharacteristicInfo } from '@gattkit/core/client/info.ts';
import type { OperationOptions } from '@gattkit/core/client/operation.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import type { Direction, KnownTypes } from '@gattkit/core/codec/direction.ts';
import { hasFields } from '@gattkit/core/codec/traits.ts';
import type { Change } from '@gattkit/core/edit/change.ts';
import { readAndChange } from '@gattkit/core/edit/read.ts';
import { NotFoundError } from '@gattkit/core/errors.ts';
import type { Subscription } from 'rxjs';
import { type Decoded, tryDecode } from '../../terminal/value-record.ts';
import type { Explorer } from './explorer.ts';
import type { Binding } from './keys.ts';

/** Enough for a sparkline across a wide window. */
const SAMPLE_LIMIT = 300;

/** What the explorer has learned of one characteristic, and what can be done with it. It lasts through reconnecting. */
export class Explored {
  /** From the profile, the standard or a descriptor. */
  types: KnownTypes = {};
  /** The user's choice of how to show values. */
  shownAs: Codec | undefined;
  /** The user's choice of how to encode bare text. */
  writtenAs: Codec | undefined;
  /** What was last read or notified, oldest first. Bytes are kept, so that another type can show them again. */
  readonly samples: Uint8Array[] = [];
  /** Whether it has been written since the last sample. */
  stale = false;
  notifications = 0;
  #subscription: Subscription | undefined;
  #gone = false;
  #changing: Promise<unknown> = Promise.resolve();
  /** How the samples came. */
  #direction: Direction | undefined;

  constructor(
    public info: CharacteristicInfo,
    readonly characteristic: Characteristic,
    private readonly explorer: Explorer,
    readonly limits: OperationOptions,
  ) {}

  /** That of the samples, or while there are none, of what it is most likely used for. */
  get knownType(): Codec | undefined {
    return this.types[this.#direction ?? (this.can('read') ? 'read' : this.can(...NOTIFYING) ? 'notify' : 'write')];
  }

  get type(): Codec | undefined {
    return this.shownAs ?? this.knownType;
  }

  /** The user's choice holds for writes only where they share their type with reads. */
  typeIn(direction: Direction): Codec | undefined {
    const known = this.types[direction];
    return direction === 'write' && known !== this.types.read ? known : (this.shownAs ?? known);
  }

  get latest(): Decoded | undefined {
    const bytes = this.samples.at(-1);
    return bytes && tryDecode(this.type, bytes);
  }

  get subscribed(): boolean {
    return this.#subscription?.closed === false;
  }

  can(...properties: Property[]): boolean {
    return !this.#gone && properties.some((property) => this.info.properties.includes(property));
  }

  /** The device no longer has it. A screen may still show it, but its selector could now mean another. */
  retire(): void {
    this.#gone = true;
    this.#subscription?.unsubscribe();
  }

  /** The keys that its properties allow. `write` and `edit` open those screens. */
  bindings({ write, edit }: Record<'write' | 'edit', () => void>): Binding[] {
    const subscribe = this.subscribed ? 's unsubscribe' : 's subscribe';
    const writable = this.can('write', 'writeWithoutResponse');
    return [
      this.can('read') && { keys: ['r'], hint: 'r read', run: () => this.explorer.run(this.read()) },
      writable && { keys: ['w'], hint: 'w write', run: write },
      writable && this.#mayHaveFields && { keys: ['e'], hint: 'e edit', run: edit },
      this.can(...NOTIFYING) && { keys: ['s'], hint: subscribe, run: () => this.#toggleSubscription() },
    ].filter((binding) => binding !== false);
  }

  /** The device is asked at most once on each connection. */
  async learnType(): Promise<void> {
    this.types = await this.characteristic.knownTypes({ ...this.limits, suggested: true });
  }

  async read(): Promise<Uint8Array> {
    // Both are queued at once, so that the read keeps its place among the user's other keys.
    const [, bytes] = await Promise.all([this.learnType(), this.characteristic.read(this.limits)]);
    this.#take(bytes, 'read');
    return bytes;
  }

  async write(bytes: Uint8Array, checks: WriteChecks): Promise<Written> {
    if (this.#gone) throw new NotFoundError(`The device no longer has ${this.info.label}.`);
    const { notifications } = this;
    const written = await this.characteristic.write(bytes, { ...this.limits, ...checks });
    this.stale = this.notifications === notifications;
    return written;
  }

  /** Each waits for the one before, or it would read the value before that is written, and set it back. */
  change(changes: readonly Change[]): Promise<unknown> {
    const work = async (): Promise<Written> => {
      const { bytes } = await readAndChange(this.characteristic, changes, this.limits);
      return this.write(bytes, {});
    };
    return (this.#changing = this.#changing.then(work, work));
  }

  /** Its type is not known until it has been used. */
  get #mayHaveFields(): boolean {
    const { write } = this.types;
    return this.can('read') && (write ? hasFields(write) : !('write' in this.types));
  }

  #toggleSubscription(): void {
    if (this.subscribed) {
      this.#subscription?.unsubscribe();
      return;
    }
    this.explorer.run(this.learnType());
    const options = { ...this.limits, restore: true, onDamaged: this.explorer.report };
    this.#subscription = this.characteristic.notifications(options).subscribe({
      next: (bytes) => {
        this.notifications++;
        this.#take(bytes, 'notify');
      },
      error: this.explorer.report,
    });
  }

  #take(bytes: Uint8Array, direction: Direction): void {
    if (this.types[direction] !== this.knownType) this.samples.length = 0;
    this.#direction = direction;
    this.stale = false;
    this.samples.push(bytes);
    if (this.samples.length > SAMPLE_LIMIT) this.samples.shift();
    this.explorer.changed();
  }
}
