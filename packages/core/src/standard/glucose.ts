import { array } from '../codec/array.ts';
import { bitFields, bits } from '../codec/bit-fields.ts';
import type { Codec } from '../codec/codec.ts';
import { unless, when } from '../codec/condition.ts';
import { constant } from '../codec/constant.ts';
import { datetime } from '../codec/datetime.ts';
import type { DirectedTypes } from '../codec/direction.ts';
import { enumeration } from '../codec/enum.ts';
import { i16, u16, u8 } from '../codec/integers.ts';
import { struct } from '../codec/struct.ts';
import { union } from '../codec/union.ts';
import { counted, flagged, measure, NOT_KNOWN, numbered, sfloat } from './fields.ts';

// prettier-ignore
const FLUIDS = [
  'capillaryBlood', 'capillaryPlasma', 'venousBlood', 'venousPlasma', 'arterialBlood', 'arterialPlasma',
  'undeterminedBlood', 'undeterminedPlasma', 'interstitialFluid', 'controlSolution',
];

// prettier-ignore
const STATUS = [
  'batteryLow', 'sensorFault', 'sampleTooSmall', 'stripInsertion', 'wrongStrip', 'resultTooHigh', 'resultTooLow',
  'tooHot', 'tooCold', 'stripPulled', 'deviceFault', 'timeFault',
];

// prettier-ignore
const RESULTS = [
  'success', 'notSupported', 'invalidOperator', 'operatorNotSupported', 'invalidOperand', 'noRecords', 'abortFailed',
  'notCompleted', 'operandNotSupported',
];

export function glucoseMeasurement(): Codec {
  const locations = { finger: 1, alternateSite: 2, earlobe: 3, controlSolution: 4, [NOT_KNOWN]: 15 };
  const sample = bitFields(u8, {
    fluid: enumeration(bits(4), numbered(1, FLUIDS)),
    location: enumeration(bits(4), locations),
  });
  return struct({
    flags: flagged(u8, ['timeOffset', 'concentration', 'molar', 'status', 'contextFollows']),
    sequence: u16,
    baseTime: datetime,
    timeOffset: when('flags.timeOffset', measure(i16, 1, 'min')),
    concentration: when('flags.concentration', unless('flags.molar', sfloat('kg/L'), sfloat('mol/L'))),
    sample: when('flags.concentration', sample),
    status: when('flags.status', flagged(u16, STATUS)),
  });
}

/** An opcode, an operator and an operand. Each service has filters of its own, and these are a glucose meter's. */
export function recordAccessControlPoint(): DirectedTypes {
  const filter = (of: (bound: Codec) => Codec): Codec =>
    union(u8, { sequence: { tag: 1, type: of(u16) }, time: { tag: 2, type: of(datetime) } });
  const bound = filter((one) => one);
  const records = union(u8, {
    all: { tag: 1 },
    upTo: { tag: 2, type: bound },
    from: { tag: 3, type: bound },
    between: { tag: 4, type: filter((each) => array(each, { count: 2 })) },
    first: { tag: 5 },
    last: { tag: 6 },
  });
  const operator = constant([0]);
  const requests = {
    report: { tag: 1, type: records },
    delete: { tag: 2, type: records },
    abort: { tag: 3, type: operator },
    count: { tag: 4, type: records },
  };
  const request = counted(1, Object.keys(requests));
  const responses = {
    counted: { tag: 5, type: struct({ operator, records: u16 }) },
    response: { tag: 6, type: struct({ operator, request, result: counted(1, RESULTS) }) },
  };
  return { type: union(u8, { ...requests, ...responses }), writeType: union(u8, requests) };
}
