import type { Codec } from '../codec/codec.ts';
import { unless, when } from '../codec/condition.ts';
import { datetime } from '../codec/datetime.ts';
import { u16, u24, u8 } from '../codec/integers.ts';
import { labelled } from '../codec/label.ts';
import { medfloat32 } from '../codec/medfloat.ts';
import type { Member } from '../codec/planner.ts';
import { quantity } from '../codec/quantity.ts';
import { struct } from '../codec/struct.ts';
import { counted, flagged, measure, NOT_KNOWN, sfloat } from './fields.ts';

export const temperatureType = (): Codec =>
  counted(1, ['armpit', 'body', 'ear', 'finger', 'gastrointestinal', 'mouth', 'rectum', 'toe', 'tympanum']);

export function temperatureMeasurement(): Codec {
  const degrees = (unit: string): Codec => quantity(medfloat32, { unit });
  return struct({
    flags: flagged(u8, ['fahrenheit', 'timestamp', 'type']),
    temperature: unless('flags.fahrenheit', degrees('°C'), degrees('°F')),
    timestamp: when('flags.timestamp', datetime),
    type: when('flags.type', temperatureType()),
  });
}

export function bloodPressureMeasurement(): Codec {
  const pressure = unless('flags.kPa', sfloat('mmHg'), sfloat('kPa'));
  return struct({
    flags: flagged(u8, ['kPa', 'timestamp', 'pulseRate', 'userId', 'status']),
    systolic: pressure,
    diastolic: pressure,
    meanArterial: pressure,
    timestamp: when('flags.timestamp', datetime),
    pulseRate: when('flags.pulseRate', sfloat('bpm')),
    userId: when('flags.userId', labelled(measure(u8, 1), { [NOT_KNOWN]: 0xff })),
    status: when(
      'flags.status',
      flagged(u16, ['bodyMovement', 'cuffLoose', 'irregularPulse', 'pulseHigh', 'pulseLow', 'badPosition']),
    ),
  });
}

const oximetry = (): Record<string, Codec> => ({ spo2: sfloat('%'), pulseRate: sfloat('bpm') });

// prettier-ignore
const oximeterState = (): Record<string, Member> => ({
  status: when('flags.status', flagged(u16, [
    'ongoing', 'earlyEstimate', 'validated', 'fullyQualified', 'fromStorage', 'demonstration', 'testing',
    'calibrating', 'unavailable', 'questionable', 'invalid',
  ], 5)),
  sensor: when('flags.sensor', flagged(u24, [
    'displayUpdating', 'equipmentMalfunction', 'processingIrregular', 'inadequateSignal', 'poorSignal', 'lowPerfusion',
    'erraticSignal', 'nonpulsatileSignal', 'questionablePulse', 'analysing', 'interference', 'notOnUser',
    'unknownSensor', 'displaced', 'malfunction', 'disconnected',
  ])),
  pulseAmplitude: when('flags.pulseAmplitude', sfloat('%')),
});

export const plxSpotCheckMeasurement = (): Codec =>
  struct({
    flags: flagged(u8, ['timestamp', 'status', 'sensor', 'pulseAmplitude', 'clockNotSet']),
    ...oximetry(),
    timestamp: when('flags.timestamp', datetime),
    ...oximeterState(),
  });

export const plxContinuousMeasurement = (): Codec =>
  struct({
    flags: flagged(u8, ['fast', 'slow', 'status', 'sensor', 'pulseAmplitude']),
    ...oximetry(),
    fast: when('flags.fast', struct(oximetry())),
    slow: when('flags.slow', struct(oximetry())),
    ...oximeterState(),
  });
