import { hex, toHex } from '@gattkit/test/support/hex.ts';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DecodeError } from '../errors.ts';
import { namedType } from '../profile/named-type.ts';
import { encodeText } from '../text/encode.ts';
import { formatValue } from '../text/format.ts';
import { standardCharacteristics } from './names.ts';
import { suggestedTypes } from './suggested.ts';
import { standardType } from './types.ts';

const NOON = 'ea 07 03 04 0c 00 00';

// The bytes are worked out from the SIG's definitions. Each type has a packet with all of its fields.
// prettier-ignore
const PACKETS = {
  'fitness-machine-control-point': [
    ['11 00 00 fd ff 28 33', 'simulate:{wind: 0 m/s, grade: -0.03 %, rolling: 0.004, drag: 0.51 kg/m}'],
    ['80 11 01', 'response:simulate:success'],
    ['05 05 01', 'targetPower:261 W'],
    ['80 05 01', 'response:targetPower:success'],
    ['80 00 05', 'response:requestControl:controlNotPermitted'],
    ['80 13 01 b8 0b ac 0d', 'response:spinDown:{result: success, speeds: [30 km/h, 35 km/h]}'],
    ['80 20 02', 'response:0x20:02'],
    ['08 02', 'stopOrPause:pause'],
    ['0e 3c 00 78 00', 'targetTimeInTwoZones:[60 s, 120 s]'],
    ['14 b5 00', 'targetCadence:90.5 rpm'],
  ],
  'indoor-bike-data': [
    ['41 00 fb ff', '{flags: moreData|power, power: -5 W}'],
    ['fe 1f c4 09 d0 07 b5 00 a0 00 a0 86 01 0c 00 c8 00 96 00 2a 00 ff ff ff 8c 55 58 02 3c 00',
      '{flags: averageSpeed|cadence|averageCadence|distance|resistance|power|averagePower|energy|heartRate|' +
      'metabolicEquivalent|elapsedTime|remainingTime, speed: 25 km/h, averageSpeed: 20 km/h, cadence: 90.5 rpm, ' +
      'averageCadence: 80 rpm, distance: 100000 m, resistance: 12, power: 200 W, averagePower: 150 W, energy: 42 kcal, ' +
      'energyPerHour: not known, energyPerMinute: not known, heartRate: 140 bpm, metabolicEquivalent: 8.5 MET, ' +
      'elapsedTime: 600 s, remainingTime: 60 s}'],
  ],
  'treadmill-data': [
    ['fe 1f b0 04 e8 03 88 13 00 f1 ff ff 7f 7b 00 2d 00 02 01 2c 01 58 02 0a 96 64 08 07 3c 00 ff 7f fa 00',
      '{flags: averageSpeed|distance|inclination|elevation|pace|averagePace|energy|heartRate|metabolicEquivalent|' +
      'elapsedTime|remainingTime|force, speed: 12 km/h, averageSpeed: 10 km/h, distance: 5000 m, inclination: -1.5 %, ' +
      'rampAngle: not known, ascent: 12.3 m, descent: 4.5 m, pace: 0.2 km/min, averagePace: 0.1 km/min, ' +
      'energy: 300 kcal, energyPerHour: 600 kcal/h, energyPerMinute: 10 kcal/min, heartRate: 150 bpm, ' +
      'metabolicEquivalent: 10 MET, elapsedTime: 1800 s, remainingTime: 60 s, force: not known, power: 250 W}'],
  ],
  'cycling-power-measurement': [
    ['f5 0f fa 00 65 30 00 10 27 00 00 00 08 64 00 00 08 2c 01 f6 ff 40 00 f0 ff bc 3a 12 0a 00 be 00 05 00',
      '{flags: balance|torque|wheel|crank|extremeForces|extremeTorques|extremeAngles|topDeadSpot|bottomDeadSpot|energy, ' +
      'power: 250 W, balance: 50.5 %, torque: 1.5 N·m, wheelRevolutions: 10000, wheelEventTime: 1 s, ' +
      'crankRevolutions: 100, crankEventTime: 2 s, extremeForces: {maximum: 300 N, minimum: -10 N}, ' +
      'extremeTorques: {maximum: 2 N·m, minimum: -0.5 N·m}, extremeAngles: {maximum: 2748 °, minimum: 291 °}, ' +
      'topDeadSpot: 10 °, bottomDeadSpot: 190 °, energy: 5 kJ}'],
  ],
  'rsc-measurement': [
    ['07 80 03 aa 7d 00 39 30 00 00',
      '{flags: strideLength|distance|running, speed: 3.5 m/s, cadence: 170 /min, strideLength: 1.25 m, distance: 1234.5 m}'],
  ],
  'glucose-measurement': [
    [`0b 07 00 ${NOON} c4 ff 5f b0 12 01 00`,
      '{flags: timeOffset|concentration|status, sequence: 7, baseTime: 2026-03-04T12:00:00, timeOffset: -60 min, ' +
      'concentration: 0.00095 kg/L, sample: {fluid: capillaryPlasma, location: finger}, status: batteryLow}'],
    [`06 08 00 ${NOON} 35 c0 f1`,
      '{flags: concentration|molar, sequence: 8, baseTime: 2026-03-04T12:00:00, concentration: 0.0053 mol/L, ' +
      'sample: {fluid: capillaryBlood, location: not known}}'],
  ],
  'record-access-control-point': [
    ['01 01', 'report:all'],
    ['01 03 01 2a 00', 'report:from:sequence:42'],
    ['04 04 01 01 00 09 00', 'count:between:sequence:[1, 9]'],
    [`02 02 02 ${NOON}`, 'delete:upTo:time:2026-03-04T12:00:00'],
    ['03 00', 'abort'],
    ['05 00 2c 01', 'counted:{records: 300}'],
    ['06 00 01 06', 'response:{request: report, result: noRecords}'],
  ],
  'weight-measurement': [
    [`0e b0 36 ${NOON} ff e5 00 d6 06`,
      '{flags: timestamp|userId|bmi, weight: 70 kg, timestamp: 2026-03-04T12:00:00, userId: not known, ' +
      'bmi: 22.9 kg/m², height: 1.75 m}'],
    ['09 b0 36 e5 00 b1 02', '{flags: imperial|bmi, weight: 140 lb, bmi: 22.9 kg/m², height: 68.9 in}'],
    ['00 ff ff', '{flags: none, weight: not known}'],
  ],
  'body-composition-measurement': [
    [`fe 0f cd 00 ${NOON} 01 58 1b 90 01 e0 15 c0 2b 10 27 40 1f 88 13 b0 36 d6 06`,
      '{flags: timestamp|userId|basalMetabolism|muscle|muscleMass|fatFreeMass|softLeanMass|waterMass|impedance|weight|' +
      'height, fat: 20.5 %, timestamp: 2026-03-04T12:00:00, userId: 1, basalMetabolism: 7000 kJ, muscle: 40 %, ' +
      'muscleMass: 28 kg, fatFreeMass: 56 kg, softLeanMass: 50 kg, waterMass: 40 kg, impedance: 500 Ω, weight: 70 kg, ' +
      'height: 1.75 m}'],
    ['01 04 ff ff b0 36', '{flags: imperial|weight, fat: not known, weight: 140 lb}'],
  ],
  'plx-spot-check-measurement': [
    [`0f 62 00 48 00 ${NOON} 80 00 00 08 00 2d f0`,
      '{flags: timestamp|status|sensor|pulseAmplitude, spo2: 98 %, pulseRate: 72 bpm, timestamp: 2026-03-04T12:00:00, ' +
      'status: validated, sensor: notOnUser, pulseAmplitude: 4.5 %}'],
  ],
  'plx-continuous-measurement': [
    ['1f 62 00 48 00 61 00 49 00 ff 07 47 00 20 80 00 80 00 2d f0',
      '{flags: fast|slow|status|sensor|pulseAmplitude, spo2: 98 %, pulseRate: 72 bpm, fast: {spo2: 97 %, pulseRate: 73 bpm}, ' +
      'slow: {spo2: NaN, pulseRate: 71 bpm}, status: ongoing|invalid, sensor: disconnected, pulseAmplitude: 4.5 %}'],
  ],
  'temperature-celsius': [['c9 ff', '-5.5 °C']],
  'elevation': [['18 fc ff', '-10 m']],
  'true-wind-speed': [['e2 04', '12.5 m/s']],
  'apparent-wind-direction': [['9f 8c', '359.99 °']],
  'gust-factor': [['0f', '1.5']],
  'irradiance': [['10 27', '1000 W/m²']],
  'rainfall': [['0c 00', '12 mm']],
  'dew-point': [['fd', '-3 °C']],
  'barometric-pressure-trend': [['00', 'not known'], ['09', 'steady']],
  'weight': [['b0 36', '70 kg']],
};

it.each(Object.entries(PACKETS).flatMap(([name, packets]) => packets.map((packet) => [name, ...packet])))(
  '%s: %s decodes, and encodes back',
  (name, bytes, text) => {
    const type = namedType(name);
    expect(formatValue(type, type.decode(hex(bytes)))).toBe(text);
    expect(toHex(encodeText([text], type).bytes)).toBe(bytes);
  },
);

it('offers no response to be written to a control point', () => {
  const { writeType } = suggestedTypes(standardCharacteristics.uuidOf('fitness-machine-control-point'));
  expect(toHex(encodeText(['targetPower:200'], writeType).bytes)).toBe('05 c8 00');
  expect(() => encodeText(['response:reset:success'], writeType)).toThrow('response');
});

it.each(standardCharacteristics.uuids().filter(suggestedTypes).map(standardCharacteristics.nameOf))(
  '%s is only suggested, and makes of any bytes a DecodeError or text that reads back',
  (name) => {
    expect(standardType(standardCharacteristics.uuidOf(name))).toBeUndefined();
    const type = namedType(name);
    const textOf = (bytes) => formatValue(type, type.decode(bytes));
    const packets = (PACKETS[name] ?? [['00 00']]).map(([bytes]) => hex(bytes));
    const changed = fc
      .tuple(fc.constantFrom(...packets), fc.nat(), fc.nat(255))
      .map(([bytes, at, byte]) => bytes.with(at % bytes.length, byte));
    fc.assert(
      fc.property(fc.oneof(changed, fc.uint8Array({ maxLength: 8 })), (bytes) => {
        let text;
        try {
          text = textOf(bytes);
        } catch (error) {
          return void expect(error).toBeInstanceOf(DecodeError);
        }
        expect(textOf(encodeText([text], type).bytes)).toBe(text);
      }),
    );
  },
);

it.each([
  ['indoor-bike-date', 'Did you mean indoor-bike-data?'],
  ['system-id', 'No type is known for System ID.'],
  ['u31', 'Did you mean u32?'],
])('refuses %s as the name of a type', (name, message) => {
  expect(() => namedType(name)).toThrow(message);
});
