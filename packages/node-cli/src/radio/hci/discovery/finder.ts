import { ALL_HANDLES, GENERIC_ATTRIBUTE } from '@gattkit/core/att/service-changed.ts';
import type { Uuid } from '@gattkit/core/att/uuid.ts';
import { ProtocolError, RefusedError } from '@gattkit/core/errors.ts';
import type { Bearer } from '../bearer.ts';
import type { Known, ServiceCache } from './cache.ts';
import type { ChangeWatch } from './change-watch.ts';
import {
  findCharacteristics,
  findPrimaryServices,
  findServicesByUuid,
  type ServiceDeclaration,
} from './declarations.ts';
import { describeGenericAttribute, isGenericAttribute, readHash } from './generic-attribute.ts';
import {
  discoverByUuid,
  discoverWithin,
  type FoundCharacteristic,
  type FoundService,
  unlessMalformed,
} from './services.ts';

const NOTHING: Known = { uuids: [], services: [] };

/** Finds a device's services in as few round trips as it can: only those that are wanted, and none that it knows. */
export class Finder {
  #known: { readonly value: Known; readonly changes: number } | undefined;
  /** As last read, unless the services have changed since. */
  #hash: string | undefined;
  #hashIsSteady = true;
  readonly #confirmed = new WeakSet<FoundCharacteristic>();

  constructor(
    private readonly bearer: Bearer,
    private readonly watch: ChangeWatch,
    private readonly cache: ServiceCache,
  ) {}

  /** The primary services with these UUIDs, or else every service. */
  async find(wanted?: readonly Uuid[]): Promise<readonly FoundService[]> {
    const changes = this.watch.count;
    if (this.#known?.changes !== changes) {
      this.#hash = undefined;
      this.#known = { value: this.#known || changes > 0 ? NOTHING : await this.#recall(), changes };
    }
    let known = this.#known.value;
    if (known.uuids && !wanted?.every((uuid) => known.uuids?.includes(uuid))) {
      known = (wanted && (await this.#some(known, wanted))) ?? (await this.#all());
      this.#known = { value: known, changes };
      await this.#remember(known, changes);
    }
    return known.services.filter(({ uuid, secondary }) => !wanted || (!secondary && wanted.includes(uuid)));
  }

  /**
   * Reads a remembered declaration again, since firmware may leave its hash as it was, or change its services between the
   * hash and our subscription. That also shows in a capture what the handle is. Unless it is as remembered, or with
   * none to read, all that earlier runs found is given up.
   */
  async confirm(found: FoundCharacteristic | undefined): Promise<boolean> {
    if (found && (!found.remembered || this.#confirmed.has(found) || (await isDeclared(this.bearer, found)))) {
      this.#confirmed.add(found);
      return true;
    }
    const recalled = this.#known?.value.services.some((each) => each.characteristics.some((one) => one.remembered));
    if (this.#known && !recalled) return true;
    this.#known = { value: NOTHING, changes: this.#known?.changes ?? this.watch.count };
    this.watch.home = undefined;
    return false;
  }

  /** No handle of an earlier run is used before the hash has matched. */
  async #recall(): Promise<Known> {
    const earlier = this.cache.read();
    if (earlier === undefined) return NOTHING;
    this.#hash = await readHash(this.bearer);
    if (this.#hash !== earlier.hash) return NOTHING;
    await this.watch.subscribeIn(earlier.home);
    const services = earlier.services.map((service) => ({
      ...service,
      characteristics: service.characteristics.map((each) => ({ ...each, remembered: true })),
    }));
    return { uuids: earlier.uuids, services };
  }

  /** The hash is read on both sides of discovery, since a tree must never be kept under another tree's hash. */
  async #remember(known: Known, changes: number): Promise<void> {
    const { watch } = this;
    const [hash, home] = [this.#hash, watch.home];
    if (hash === undefined || !home?.hasHash || watch.count !== changes) return;
    const now = await readHash(this.bearer);
    if (watch.count !== changes || now === undefined) return;
    // After one such change the hash is left alone, or a device whose hash is never the same could not be used at all.
    this.#hashIsSteady = now === hash;
    if (this.#hashIsSteady) this.cache.write({ ...known, hash, home });
    else watch.tell(ALL_HANDLES);
  }

  /** `undefined` if the device cannot be searched by UUID. */
  async #some(known: Known, wanted: readonly Uuid[]): Promise<Known | undefined> {
    const { bearer } = this;
    const homes =
      known === NOTHING && !this.watch.home
        ? await findServicesByUuid(bearer, GENERIC_ATTRIBUTE, { until: isGenericAttribute, optional: true }).catch(
            unlessMalformed,
          )
        : [];
    await this.#prepare(homes.find(isGenericAttribute));

    const services = [...known.services];
    for (const uuid of wanted.filter((each) => !known.uuids?.includes(each))) {
      const found = await discoverByUuid(bearer, uuid).catch(unlessUnsupported);
      if (found === undefined) return undefined;
      services.push(...found);
    }
    return {
      uuids: [...new Set([...(known.uuids ?? []), ...wanted])],
      services: services.sort((a, b) => a.start - b.start),
    };
  }

  /** What was listed before the subscription is asked again, so that no change slips by. */
  async #all(): Promise<Known> {
    const { bearer } = this;
    const head = this.watch.home
      ? undefined
      : await findPrimaryServices(bearer, ALL_HANDLES, { until: isGenericAttribute });
    const home = head?.find(isGenericAttribute);
    await this.#prepare(home);
    const primaries = head && !home ? head : await findPrimaryServices(bearer, ALL_HANDLES);
    return { uuids: undefined, services: await discoverWithin(bearer, primaries) };
  }

  /** Subscribes in a Generic Attribute service that has just been found. Asks only a device that has a hash for it. */
  async #prepare(home: ServiceDeclaration | undefined): Promise<void> {
    const { bearer, watch } = this;
    if (home) await watch.subscribeIn(await describeGenericAttribute(bearer, home));
    if (watch.home?.hasHash && this.#hashIsSteady) this.#hash ??= await readHash(bearer);
  }
}

async function isDeclared(bearer: Bearer, { start, handle, uuid, properties }: FoundCharacteristic): Promise<boolean> {
  const [now] = await findCharacteristics(bearer, { start, end: handle }, { optional: true }).catch(unlessMalformed);
  return now?.handle === handle && now.uuid === uuid && now.properties.join() === properties.join();
}

function unlessUnsupported(error: unknown): undefined {
  if (error instanceof RefusedError || error instanceof ProtocolError) return undefined;
  throw error;
}
