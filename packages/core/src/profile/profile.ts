import type { Property } from '../att/properties.ts';
import type { Uuid } from '../att/uuid.ts';
import type { DirectedTypes } from '../codec/direction.ts';
import type { Framed } from './framing.ts';
import type { CharacteristicSimulation, DeviceSimulation } from './simulation.ts';

/** A device, described once for the command, the panel, the simulator, scenarios and the audit. */
export interface Profile {
  /** The name that the device advertises. */
  readonly name: string;
  readonly services: readonly ServiceProfile[];
  readonly sim?: DeviceSimulation | undefined;
  /** Values that may not be meant as they were read, each with its file and line. Left out if there are none. */
  readonly warnings?: readonly string[] | undefined;
}

export interface ServiceProfile {
  readonly name?: string | undefined;
  readonly uuid: Uuid;
  /** Those that share a UUID stand in the device's order, as do services. */
  readonly characteristics: readonly CharacteristicProfile[];
}

export interface CharacteristicProfile extends DirectedTypes, Framed {
  readonly name?: string | undefined;
  readonly uuid: Uuid;
  readonly description?: string | undefined;
  readonly properties: readonly Property[];
  /** What the simulator starts with. */
  readonly value?: Uint8Array | undefined;
  readonly descriptors?: readonly DescriptorProfile[] | undefined;
  /** Whether `gattkit test --widths` may write test patterns here. */
  readonly probe?: boolean | undefined;
  readonly sim?: CharacteristicSimulation | undefined;
}

/** The simulator adds the Client Characteristic Configuration (0x2902) by itself. */
export interface DescriptorProfile {
  readonly uuid: Uuid;
  readonly value?: Uint8Array | undefined;
  readonly writable?: boolean | undefined;
}
