import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { Subject } from 'rxjs';
import type { Bearer } from './bearer.ts';
import { type FoundCharacteristic, servicesOf } from './discovery.ts';

/**
 * bluetoothd does not tell when it has discovered a change to its end. Our requests take turns with its own, so it is
 * taken to have done so once this many have passed with no news.
 */
const QUIET_ROUND_TRIPS = 24;

/**
 * Follows the services of a connected device. bluetoothd replaces the objects of a service whose handles have changed,
 * but keeps those of one whose characteristics alone have. So what outlasts a Service Changed is in doubt.
 */
export class Changes {
  /** Fires when the characteristics, or those in doubt, are no longer the same. */
  readonly changed$ = new Subject<void>();
  readonly #doubted = new WeakSet<object>();
  #unsettled = false;

  constructor(
    private readonly bearer: Bearer,
    private readonly roundTrip: () => Promise<void>,
  ) {}

  /** Call it once bluetoothd has discovered the device. */
  start(): void {
    const { daemon, path: device, ended } = this.bearer;
    const watch = daemon.objects.changes$.subscribe({
      next: ({ path, what }) => what !== 'changed' && path.startsWith(`${device}/`) && this.#changed(),
      error: () => undefined,
    });
    void ended.then(() => watch.unsubscribe());
  }

  /** Takes the value of Service Changed, which is `source`. */
  indicated(range: Uint8Array, source: FoundCharacteristic): void {
    const [start, end] = range.length === 4 ? [readU16(range, 0), readU16(range, 2)] : [1, 0xffff];
    for (const { characteristics } of servicesOf(this.bearer)) {
      for (const { handle, object } of characteristics)
        if (handle >= start && handle <= end && object !== source.object) this.#doubted.add(object);
    }
    this.#changed();
  }

  /** Whether its path may no longer lead to it. */
  isDoubtful({ path, object }: FoundCharacteristic): boolean {
    return this.#doubted.has(object) || this.bearer.daemon.objects.get(path, 'GattCharacteristic1') !== object;
  }

  async settled(): Promise<void> {
    for (let left = 0; this.#unsettled || left > 0; left--) {
      if (this.#unsettled) left = QUIET_ROUND_TRIPS;
      this.#unsettled = false;
      // What it asks for may go at any moment.
      await this.roundTrip().catch(() => undefined);
    }
  }

  #changed(): void {
    this.#unsettled = true;
    this.changed$.next();
  }
}
