import { SERVICE_CHANGED } from '@gattkit/core/att/service-changed.ts';
import { type Uuid, uuid16 } from '@gattkit/core/att/uuid.ts';
import { utf8 } from '@gattkit/core/codec/string.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import { type Catalog, catalogOf } from '@gattkit/core/profile/catalog.ts';
import type { CharacteristicProfile, Profile, ServiceProfile } from '@gattkit/core/profile/profile.ts';
import { select } from '@gattkit/core/profile/select.ts';
import { Cell } from './cell.ts';

const MAX_HANDLES = 0xffff;
const GENERIC_ACCESS = uuid16(0x1800);

export interface ServiceCells {
  readonly uuid: Uuid;
  readonly cells: readonly Cell[];
}

/** The services that a device has at one time. */
export class ServiceTable {
  readonly services: readonly ServiceCells[];
  readonly #catalog: Catalog<CharacteristicProfile>;
  readonly #cells = new Map<object, Cell>();

  /** A characteristic that `before` has too keeps its cell, and so its value, handlers and faults. */
  constructor(
    private readonly profile: Profile,
    before: readonly ServiceCells[] = [],
  ) {
    const spare = new Map<string, Cell[]>();
    for (const { uuid, cells } of before) {
      for (const cell of cells) spare.set(keyOf(uuid, cell), [...(spare.get(keyOf(uuid, cell)) ?? []), cell]);
    }
    this.#catalog = catalogOf(withGenericAccess(profile));
    const fresh = new Map<Cell, Cell>();
    this.services = this.#catalog.map(({ uuid, characteristics }) => ({
      uuid,
      cells: characteristics.map((entry) => {
        const described = new Cell(entry.selector, entry.attribute);
        const cell = spare.get(keyOf(uuid, described))?.shift() ?? described;
        fresh.set(cell, described);
        this.#cells.set(entry, cell);
        return cell;
      }),
    }));
    const handles = handleCount(this.services);
    if (handles > MAX_HANDLES)
      throw new UsageError(`${profile.name} needs ${handles} handles, and a device has ${MAX_HANDLES}.`);
    for (const [cell, described] of fresh) [cell.selector, cell.profile] = [described.selector, described.profile];
  }

  /** The Service Changed characteristic, if the profile has it. */
  get announcer(): Cell | undefined {
    return [...this.#cells.values()].find(({ profile }) => profile.uuid === SERVICE_CHANGED);
  }

  find(selector: string): Cell {
    return this.#cells.get(select(this.#catalog, selector, this.profile.name)) as Cell;
  }

  /** How many services stand at its start just as in `other`, and so have the same handles. */
  sharedWith(other: ServiceTable): number {
    const different = this.services.findIndex(({ uuid, cells }, index) => {
      const twin = other.services[index];
      return (
        twin?.uuid !== uuid || twin.cells.length !== cells.length || cells.some((cell, at) => cell !== twin.cells[at])
      );
    });
    return different < 0 ? this.services.length : different;
  }
}

export function handleCount(services: readonly ServiceCells[]): number {
  return services
    .flatMap(({ cells }) => cells)
    .reduce((sum, cell) => sum + 2 + cell.descriptors.length, services.length);
}

function keyOf(service: Uuid, { profile, descriptors }: Cell): string {
  return JSON.stringify([service, profile.uuid, profile.name, profile.properties, descriptors.map(({ uuid }) => uuid)]);
}

/** Every real device has this service, so one is added if the profile leaves it out. */
function withGenericAccess({ name, services }: Profile): readonly ServiceProfile[] {
  if (services.some(({ uuid }) => uuid === GENERIC_ACCESS)) return services;
  const characteristics: CharacteristicProfile[] = [
    { uuid: uuid16(0x2a00), properties: ['read'], value: utf8.encode(name) },
    { uuid: uuid16(0x2a01), properties: ['read'] },
  ];
  return [{ uuid: GENERIC_ACCESS, characteristics }, ...services];
}
