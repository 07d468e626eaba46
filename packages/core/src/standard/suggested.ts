import { shortUuid, type Uuid } from '../att/uuid.ts';
import type { Codec } from '../codec/codec.ts';
import type { DirectedTypes } from '../codec/direction.ts';
import { i16, i24, i8, u16, u8 } from '../codec/integers.ts';
import { counted, measure, NOT_KNOWN } from './fields.ts';
import { fitnessMachineControlPoint, indoorBikeData, treadmillData } from './fitness-machine.ts';
import { glucoseMeasurement, recordAccessControlPoint } from './glucose.ts';
import { cyclingPowerMeasurement, rscMeasurement } from './sport.ts';
import { plxContinuousMeasurement, plxSpotCheckMeasurement } from './vital-signs.ts';
import { bodyCompositionMeasurement, weightMeasurement } from './weight.ts';

const windSpeed = (): Codec => measure(u16, 0.01, 'm/s');
const windDirection = (): Codec => measure(u16, 0.01, '°');
const wholeDegrees = (): Codec => measure(i8, 1, '°C');

// prettier-ignore
const pressureTrend = (): Codec => counted(0, [
  NOT_KNOWN, 'falling', 'rising', 'fallingThenSteady', 'risingThenSteady', 'fallingThenLesserRise',
  'fallingThenGreaterRise', 'risingThenGreaterFall', 'risingThenLesserFall', 'steady',
]);

/**
 * By UUID. Each is built when it is asked for, which keeps start-up short. A control point's `type` has both its
 * requests and its responses, so that one name serves for every direction.
 */
const DEFINITIONS: Readonly<Record<string, () => Codec | DirectedTypes>> = {
  '2a18': glucoseMeasurement,
  '2a1f': () => measure(i16, 0.1, '°C'),
  '2a39': () => counted(1, ['resetEnergyExpended']),
  '2a52': recordAccessControlPoint,
  '2a53': rscMeasurement,
  '2a5e': plxSpotCheckMeasurement,
  '2a5f': plxContinuousMeasurement,
  '2a63': cyclingPowerMeasurement,
  '2a6c': () => measure(i24, 0.01, 'm'),
  '2a70': windSpeed,
  '2a71': windDirection,
  '2a72': windSpeed,
  '2a73': windDirection,
  '2a74': () => measure(u8, 0.1),
  '2a76': () => u8,
  '2a77': () => measure(u16, 0.1, 'W/m²'),
  '2a78': () => measure(u16, 1, 'mm'),
  '2a79': wholeDegrees,
  '2a7a': wholeDegrees,
  '2a7b': wholeDegrees,
  '2a98': () => measure(u16, 0.005, 'kg'),
  '2a9c': bodyCompositionMeasurement,
  '2a9d': weightMeasurement,
  '2aa3': pressureTrend,
  '2acd': treadmillData,
  '2ad2': indoorBikeData,
  '2ad9': fitnessMachineControlPoint,
};

/**
 * The specification's types for characteristics that scripts, profiles and scenarios have come to know as hex. They
 * only help people, and forbid nothing: see `TypeQuery.suggested`. Every further standard type belongs here.
 */
export function suggestedTypes(uuid: Uuid): DirectedTypes | undefined {
  const defined = DEFINITIONS[shortUuid(uuid)]?.();
  return defined && 'shape' in defined ? { type: defined } : defined;
}
