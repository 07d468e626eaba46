import * as z from 'zod';
import { PROPERTIES } from '../att/properties.ts';
import { parseUuid, type Uuid } from '../att/uuid.ts';
import { ValueError } from '../errors.ts';
import { anyValue, boolean, keyword, parsed, scalar, section, version } from '../file/schema.ts';
import {
  standardCharacteristics,
  standardDescriptors,
  type StandardNames,
  standardServices,
} from '../standard/names.ts';
import { characteristicSimulation, deviceSimulation } from './simulation-schema.ts';
import { checkLabel, typeSchema } from './type-schema.ts';

function uuidAmong(names: StandardNames): z.ZodType<Uuid, string> {
  return parsed((text) => names.uuidOf(text) ?? parseUuid(text)).describe('A UUID, or a standard name.');
}

const attributeName = parsed((name) => {
  if (/[/#]/.test(name)) throw new ValueError(`The name "${name}" has a / or a #, which select among characteristics.`);
  return checkLabel(name);
}).optional();

const descriptor = section({
  uuid: uuidAmong(standardDescriptors),
  value: anyValue.optional(),
  writable: boolean.optional(),
});

const characteristic = section({
  name: attributeName,
  uuid: uuidAmong(standardCharacteristics),
  description: scalar().optional(),
  properties: z.array(keyword(PROPERTIES)).optional().describe('By default, read and write.'),
  type: typeSchema.optional().describe('A type, a list of types that differ in length, or a composite.'),
  writeType: typeSchema.optional().describe('The type of what is written. By default, "type".'),
  notifyType: typeSchema.optional().describe('The type of what is notified or indicated. By default, "type".'),
  framing: keyword(['stream']).optional().describe('A message may span packets, and a packet may hold several.'),
  value: anyValue.optional().describe('What the simulator starts with.'),
  descriptors: z.array(descriptor).optional(),
  probe: boolean.optional().describe('Whether "gattkit test --widths" may write test patterns here.'),
  sim: characteristicSimulation.optional(),
});

const service = section({
  name: attributeName,
  uuid: uuidAmong(standardServices),
  characteristics: z.array(characteristic),
});

export const profileSchema = section({
  $schema: z.string().optional(),
  version,
  name: scalar().min(1, 'The name is empty.').describe('The name that the device advertises.'),
  services: z.array(service),
  sim: deviceSimulation.optional(),
}).meta({ title: 'gattkit profile' });

export type ProfileFile = z.output<typeof profileSchema>;
export type CharacteristicEntry = z.output<typeof characteristic>;
