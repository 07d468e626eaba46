import { shortUuid, type Uuid } from '../att/uuid.ts';
import { bitFields } from '../codec/bit-fields.ts';
import type { Codec } from '../codec/codec.ts';
import { datetime } from '../codec/datetime.ts';
import { flags } from '../codec/flags.ts';
import { i16, i8, u16, u32, u8 } from '../codec/integers.ts';
import { labelled } from '../codec/label.ts';
import { scaled } from '../codec/scaled.ts';
import { utf8 } from '../codec/string.ts';
import { struct } from '../codec/struct.ts';
import { counted, NOT_KNOWN } from './fields.ts';
import { presentationFormat } from './presentation-format.ts';
import { cscMeasurement, heartRateMeasurement } from './sport.ts';
import { bloodPressureMeasurement, temperatureMeasurement, temperatureType } from './vital-signs.ts';

const dayOfWeek = (): Codec =>
  counted(0, ['unknown', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday']);

const currentTime = (): Codec =>
  struct({
    time: datetime,
    dayOfWeek: dayOfWeek(),
    fractions256: u8,
    adjustReason: flags(u8, { manual: 0, externalReference: 1, timeZone: 2, daylightSaving: 3 }),
  });

const text = (): Codec => utf8;

/** Characteristics and descriptors, by UUID. Each is built when it is asked for, which keeps start-up short. */
const DEFINITIONS: Readonly<Record<string, () => Codec>> = {
  '2900': () => flags(u16, { reliableWrite: 0, writableAuxiliaries: 1 }),
  '2901': text,
  '2902': () => flags(u16, { notify: 0, indicate: 1 }),
  '2903': () => flags(u16, { broadcast: 0 }),
  '2904': presentationFormat,
  '2a00': text,
  '2a01': () => bitFields(u16, { subcategory: 6, category: 10 }),
  '2a04': () => struct({ minInterval: u16, maxInterval: u16, latency: u16, timeout: u16 }),
  '2a05': () => struct({ start: u16, end: u16 }),
  '2a06': () => counted(0, ['none', 'mild', 'high']),
  '2a07': () => scaled(i8, { unit: 'dBm' }),
  '2a08': () => datetime,
  '2a09': dayOfWeek,
  '2a19': () => scaled(u8, { unit: '%' }),
  '2a1c': temperatureMeasurement,
  '2a1d': temperatureType,
  '2a1e': temperatureMeasurement,
  '2a21': () => scaled(u16, { unit: 's' }),
  '2a24': text,
  '2a25': text,
  '2a26': text,
  '2a27': text,
  '2a28': text,
  '2a29': text,
  '2a2b': currentTime,
  '2a35': bloodPressureMeasurement,
  '2a37': heartRateMeasurement,
  '2a38': () => counted(0, ['other', 'chest', 'wrist', 'finger', 'hand', 'earLobe', 'foot']),
  '2a50': () => struct({ source: counted(1, ['bluetooth', 'usb']), vendor: u16, product: u16, version: u16 }),
  '2a5b': cscMeasurement,
  '2a6d': () => scaled(u32, { exponent: -1, unit: 'Pa' }),
  '2a6e': () => labelled(scaled(i16, { exponent: -2, unit: '°C' }), { [NOT_KNOWN]: -0x8000 }),
  '2a6f': () => labelled(scaled(u16, { exponent: -2, unit: '%' }), { [NOT_KNOWN]: 0xffff }),
};

/** The type that the specification gives a characteristic or a descriptor. */
export function standardType(uuid: Uuid): Codec | undefined {
  return DEFINITIONS[shortUuid(uuid)]?.();
}
