import { DATABASE_HASH } from '@gattkit/core/att/service-changed.ts';
import type { Bearer } from './bearer.ts';
import { options } from './bus.ts';
import { type FoundCharacteristic, type FoundService, servicesOf } from './discovery.ts';
import { CHARACTERISTIC } from './objects.ts';
import { type CopyRecord, dropRecord, saveRecord } from './records.ts';

const HASH_LENGTH = 16;

/**
 * - `fresh`: bluetoothd has none, and will discover the device;
 * - `disposable`: it can be made to drop it, so only what is proven is used;
 * - `fixed`: dropping it would cost somebody a key, a setting or a link, so all is used that is not in doubt.
 */
type Standing = 'fresh' | 'disposable' | 'fixed';

/**
 * bluetoothd's copy of a device's attributes, on one link. It keeps a service's characteristics for as long as the
 * service keeps its handles, so after new firmware a write could reach the wrong one. It does so even when the Database
 * Hash has changed, and stores the new hash beside them. So we note for ourselves which hash each service goes with.
 */
export class Copy {
  readonly #doubted = new Set<object>();
  #next: CopyRecord | undefined;

  constructor(
    private readonly standing: Standing,
    private readonly record: CopyRecord,
  ) {}

  /** Whether `check` has found it wanting. */
  get inDoubt(): boolean {
    return this.#doubted.size > 0;
  }

  /** Whether `check` has found it right, by a hash that can show the same to the next run. */
  get proven(): boolean {
    return this.#next?.proven ?? false;
  }

  doubts({ object }: FoundCharacteristic): boolean {
    return this.#doubted.has(object);
  }

  /** Call it once bluetoothd has resolved the services. It costs a request where the device has a hash. */
  async check(bearer: Bearer): Promise<void> {
    const services = servicesOf(bearer);
    const hash = await readHash(bearer, services);
    const hashes: Record<string, string | undefined> = {};
    let proven = true;
    for (const service of services) {
      const layout = layoutOf(service);
      const noted = this.standing === 'fresh' ? hash : this.record.hashes[layout];
      const right = this.standing === 'fresh' || (this.record.proven && hash !== undefined && noted === hash);
      const outdated = noted !== undefined && noted !== hash;
      if (this.standing === 'disposable' ? !right : outdated)
        for (const { object } of service.characteristics) this.#doubted.add(object);
      hashes[layout] = noted ?? hash;
      proven &&= right;
    }
    if (hash !== undefined) this.#next = { hashes, proven };
  }

  /** Call it when we have let go of the device. With `Cache = no`, bluetoothd has kept nothing of any device. */
  async note(bearer: Bearer): Promise<void> {
    const next = this.#next;
    if (next === undefined) return;
    const { daemon, path } = bearer;
    await daemon.bus.catchUp();
    if (servicesOf(bearer).length === 0) await dropRecord(daemon.objects, path);
    else if (JSON.stringify(next) !== JSON.stringify(this.record)) await saveRecord(daemon.objects, path, next);
  }
}

/** From the device itself: the value that bluetoothd holds stays as it was if its own read has failed. */
async function readHash(bearer: Bearer, services: readonly FoundService[]): Promise<string | undefined> {
  const source = services.flatMap(({ characteristics }) => characteristics).find(({ uuid }) => uuid === DATABASE_HASH);
  if (source === undefined) return undefined;
  const value = await bearer.request(source.path, `${CHARACTERISTIC}.ReadValue`, options()).catch(() => undefined);
  return value instanceof Uint8Array && value.length === HASH_LENGTH ? Buffer.from(value).toString('hex') : undefined;
}

function layoutOf(service: FoundService): string {
  const attributes = [service, ...service.characteristics.flatMap((each) => [each, ...each.descriptors])];
  const properties = service.characteristics.map((each) => each.properties.join('+'));
  return [...attributes.map(({ handle, uuid }) => `${handle}:${uuid}`), ...properties].join(' ');
}
