import { array } from '../codec/array.ts';
import { bitFields, bits } from '../codec/bit-fields.ts';
import type { Codec } from '../codec/codec.ts';
import { when } from '../codec/condition.ts';
import { i16, u16, u24, u32, u8 } from '../codec/integers.ts';
import { struct } from '../codec/struct.ts';
import { flagged, measure, ticks } from './fields.ts';

export const heartRateMeasurement = (): Codec =>
  struct({
    flags: flagged(u8, ['wide', 'contact', 'contactSupported', 'energy', 'rr']),
    heartRate: when('flags.wide', measure(u16, 1, 'bpm'), measure(u8, 1, 'bpm')),
    energy: when('flags.energy', measure(u16, 1, 'kJ')),
    rr: when('flags.rr', array(ticks())),
  });

export const cscMeasurement = (): Codec =>
  struct({
    flags: flagged(u8, ['wheel', 'crank']),
    wheelRevolutions: when('flags.wheel', u32),
    wheelEventTime: when('flags.wheel', ticks()),
    crankRevolutions: when('flags.crank', u16),
    crankEventTime: when('flags.crank', ticks()),
  });

export const rscMeasurement = (): Codec =>
  struct({
    flags: flagged(u8, ['strideLength', 'distance', 'running']),
    speed: measure(u16, 1 / 256, 'm/s'),
    cadence: measure(u8, 1, '/min'),
    strideLength: when('flags.strideLength', measure(u16, 0.01, 'm')),
    distance: when('flags.distance', measure(u32, 0.1, 'm')),
  });

export function cyclingPowerMeasurement(): Codec {
  const [force, torque, angle] = [measure(i16, 1, 'N'), measure(i16, 1 / 32, 'N·m'), measure(bits(12), 1, '°')];
  return struct({
    // prettier-ignore
    flags: flagged(u16, [
      'balance', 'balanceIsLeft', 'torque', 'torqueAtCrank', 'wheel', 'crank', 'extremeForces', 'extremeTorques',
      'extremeAngles', 'topDeadSpot', 'bottomDeadSpot', 'energy', 'offsetCompensation',
    ]),
    power: measure(i16, 1, 'W'),
    balance: when('flags.balance', measure(u8, 0.5, '%')),
    torque: when('flags.torque', measure(u16, 1 / 32, 'N·m')),
    wheelRevolutions: when('flags.wheel', u32),
    // This clock runs twice as fast as the crank's, and as that of a CSC Measurement.
    wheelEventTime: when('flags.wheel', measure(u16, 1 / 2048, 's')),
    crankRevolutions: when('flags.crank', u16),
    crankEventTime: when('flags.crank', ticks()),
    extremeForces: when('flags.extremeForces', struct({ maximum: force, minimum: force })),
    extremeTorques: when('flags.extremeTorques', struct({ maximum: torque, minimum: torque })),
    extremeAngles: when('flags.extremeAngles', bitFields(u24, { maximum: angle, minimum: angle })),
    topDeadSpot: when('flags.topDeadSpot', measure(u16, 1, '°')),
    bottomDeadSpot: when('flags.bottomDeadSpot', measure(u16, 1, '°')),
    energy: when('flags.energy', measure(u16, 1, 'kJ')),
  });
}
