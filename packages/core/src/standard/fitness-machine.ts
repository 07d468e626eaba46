import { array } from '../codec/array.ts';
import type { Codec } from '../codec/codec.ts';
import { unless, when } from '../codec/condition.ts';
import type { DirectedTypes } from '../codec/direction.ts';
import { i16, u16, u24, u8 } from '../codec/integers.ts';
import type { Member } from '../codec/planner.ts';
import { struct } from '../codec/struct.ts';
import { type Case, union } from '../codec/union.ts';
import { counted, flagged, measure } from './fields.ts';

// The Fitness Machine service, version 1.0.

const speed = (): Codec => measure(u16, 0.01, 'km/h');
const cadence = (): Codec => measure(u16, 0.5, 'rpm');
const seconds = (): Codec => measure(u16, 1, 's');

/** The flags of `effort`, which every kind of machine has in this order. */
const EFFORT = ['energy', 'heartRate', 'metabolicEquivalent', 'elapsedTime', 'remainingTime'];

const effort = (): Record<string, Member> => ({
  energy: when('flags.energy', measure(u16, 1, 'kcal', 0xffff)),
  energyPerHour: when('flags.energy', measure(u16, 1, 'kcal/h', 0xffff)),
  energyPerMinute: when('flags.energy', measure(u8, 1, 'kcal/min', 0xff)),
  heartRate: when('flags.heartRate', measure(u8, 1, 'bpm')),
  metabolicEquivalent: when('flags.metabolicEquivalent', measure(u8, 0.1, 'MET')),
  elapsedTime: when('flags.elapsedTime', seconds()),
  remainingTime: when('flags.remainingTime', seconds()),
});

export function indoorBikeData(): Codec {
  const own = ['averageSpeed', 'cadence', 'averageCadence', 'distance', 'resistance', 'power', 'averagePower'];
  return struct({
    flags: flagged(u16, ['moreData', ...own, ...EFFORT]),
    // A record may take several notifications, and the speed comes in the last.
    speed: unless('flags.moreData', speed()),
    averageSpeed: when('flags.averageSpeed', speed()),
    cadence: when('flags.cadence', cadence()),
    averageCadence: when('flags.averageCadence', cadence()),
    distance: when('flags.distance', measure(u24, 1, 'm')),
    resistance: when('flags.resistance', i16),
    power: when('flags.power', measure(i16, 1, 'W')),
    averagePower: when('flags.averagePower', measure(i16, 1, 'W')),
    ...effort(),
  });
}

export function treadmillData(): Codec {
  const own = ['averageSpeed', 'distance', 'inclination', 'elevation', 'pace', 'averagePace'];
  return struct({
    flags: flagged(u16, ['moreData', ...own, ...EFFORT, 'force']),
    speed: unless('flags.moreData', speed()),
    averageSpeed: when('flags.averageSpeed', speed()),
    distance: when('flags.distance', measure(u24, 1, 'm')),
    inclination: when('flags.inclination', measure(i16, 0.1, '%', 0x7fff)),
    rampAngle: when('flags.inclination', measure(i16, 0.1, '°', 0x7fff)),
    ascent: when('flags.elevation', measure(u16, 0.1, 'm')),
    descent: when('flags.elevation', measure(u16, 0.1, 'm')),
    pace: when('flags.pace', measure(u8, 0.1, 'km/min')),
    averagePace: when('flags.averagePace', measure(u8, 0.1, 'km/min')),
    ...effort(),
    force: when('flags.force', measure(i16, 1, 'N', 0x7fff)),
    power: when('flags.force', measure(i16, 1, 'W', 0x7fff)),
  });
}

const commands = (): Record<string, Case> => ({
  requestControl: { tag: 0x00 },
  reset: { tag: 0x01 },
  targetSpeed: { tag: 0x02, type: speed() },
  targetInclination: { tag: 0x03, type: measure(i16, 0.1, '%') },
  targetResistance: { tag: 0x04, type: measure(u8, 0.1) },
  targetPower: { tag: 0x05, type: measure(i16, 1, 'W') },
  targetHeartRate: { tag: 0x06, type: measure(u8, 1, 'bpm') },
  startOrResume: { tag: 0x07 },
  stopOrPause: { tag: 0x08, type: counted(1, ['stop', 'pause']) },
  targetEnergy: { tag: 0x09, type: measure(u16, 1, 'kcal') },
  targetSteps: { tag: 0x0a, type: u16 },
  targetStrides: { tag: 0x0b, type: u16 },
  targetDistance: { tag: 0x0c, type: measure(u24, 1, 'm') },
  targetTime: { tag: 0x0d, type: seconds() },
  targetTimeInTwoZones: { tag: 0x0e, type: array(seconds(), { count: 2 }) },
  targetTimeInThreeZones: { tag: 0x0f, type: array(seconds(), { count: 3 }) },
  targetTimeInFiveZones: { tag: 0x10, type: array(seconds(), { count: 5 }) },
  simulate: {
    tag: 0x11,
    type: struct({
      wind: measure(i16, 0.001, 'm/s'),
      grade: measure(i16, 0.01, '%'),
      rolling: measure(u8, 0.0001),
      drag: measure(u8, 0.01, 'kg/m'),
    }),
  },
  wheelCircumference: { tag: 0x12, type: measure(u16, 0.1, 'mm') },
  spinDown: { tag: 0x13, type: counted(1, ['start', 'ignore']) },
  targetCadence: { tag: 0x14, type: cadence() },
});

/** A response is the opcode 0x80, the opcode that it answers, and a result. */
export function fitnessMachineControlPoint(): DirectedTypes {
  const requests = commands();
  const result = counted(1, ['success', 'notSupported', 'invalidParameter', 'failed', 'controlNotPermitted']);
  // A spin down that has started gives the low and the high speed to ride between.
  const spinDown = struct({ result, speeds: array(speed()) });
  const answers = Object.entries(requests).map(
    ([name, { tag }]) => [name, { tag, type: name === 'spinDown' ? spinDown : result }] as const,
  );
  const response = { tag: 0x80, type: union(u8, Object.fromEntries(answers)) };
  return { type: union(u8, { ...requests, response }), writeType: union(u8, requests) };
}
