import type { Codec } from '../codec/codec.ts';
import { type Conditional, unless, when } from '../codec/condition.ts';
import { datetime } from '../codec/datetime.ts';
import { u16, u8 } from '../codec/integers.ts';
import type { Member } from '../codec/planner.ts';
import { struct } from '../codec/struct.ts';
import { flagged, measure } from './fields.ts';

/** A scale's word for a measurement that failed. */
const UNSUCCESSFUL = 0xffff;

const mass = (unknown?: number): Conditional =>
  unless('flags.imperial', measure(u16, 0.005, 'kg', unknown), measure(u16, 0.01, 'lb', unknown));

const height = (): Conditional => unless('flags.imperial', measure(u16, 0.001, 'm'), measure(u16, 0.1, 'in'));

const whenAndWho = (): Record<string, Member> => ({
  timestamp: when('flags.timestamp', datetime),
  userId: when('flags.userId', measure(u8, 1, undefined, 0xff)),
});

export const weightMeasurement = (): Codec =>
  struct({
    flags: flagged(u8, ['imperial', 'timestamp', 'userId', 'bmi']),
    weight: mass(UNSUCCESSFUL),
    ...whenAndWho(),
    bmi: when('flags.bmi', measure(u16, 0.1, 'kg/m²')),
    height: when('flags.bmi', height()),
  });

export const bodyCompositionMeasurement = (): Codec =>
  struct({
    // prettier-ignore
    flags: flagged(u16, [
      'imperial', 'timestamp', 'userId', 'basalMetabolism', 'muscle', 'muscleMass', 'fatFreeMass', 'softLeanMass',
      'waterMass', 'impedance', 'weight', 'height', 'multiplePackets',
    ]),
    fat: measure(u16, 0.1, '%', UNSUCCESSFUL),
    ...whenAndWho(),
    basalMetabolism: when('flags.basalMetabolism', measure(u16, 1, 'kJ')),
    muscle: when('flags.muscle', measure(u16, 0.1, '%')),
    muscleMass: when('flags.muscleMass', mass()),
    fatFreeMass: when('flags.fatFreeMass', mass()),
    softLeanMass: when('flags.softLeanMass', mass()),
    waterMass: when('flags.waterMass', mass()),
    impedance: when('flags.impedance', measure(u16, 0.1, 'Ω')),
    weight: when('flags.weight', mass()),
    height: when('flags.height', height()),
  });
