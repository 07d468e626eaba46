import * as z from 'zod';
import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { anyValue, boolean, duration, parsed, scalar, section, version, wholeNumber } from '../file/schema.ts';
import { parseAttError } from '../text/att-error.ts';
import { parseType } from '../text/types.ts';

/** How many steps one scenario may run, with every repeat counted. */
export const MAX_STEPS = 1_000_000;

const text = scalar().regex(/\S/, 'This is empty. Give it a value, or leave the key out.');
const time = duration.refine((milliseconds) => milliseconds > 0, 'The time must be more than 0.');
const yes = boolean.refine(Boolean, 'This can only be true. Leave the key out otherwise.');

const row = section({
  name: text.describe('What reports call this step.'),
  write: text.describe('The characteristic to write "value" to.'),
  value: anyValue.describe('TYPE:TEXT, a list of those to join, or a value of the known type.'),
  response: boolean.describe('False writes without response.'),
  force: boolean.describe('Sends what the profile or the properties forbid.'),
  read: text.describe('The characteristic to read, after the write if there is one.'),
  wait: text.describe('The characteristic whose next notification to take, or whose reply to the write.'),
  as: parsed(parseType).describe('The type of what is read or notified.'),
  expect: anyValue.describe('A value, some fields of a struct, { min, max } or { near, tolerance }.'),
  expectBytes: anyValue.describe('The exact bytes, in hex.'),
  expectLength: wholeNumber('A length', 0, MAX_VALUE_LENGTH).describe('The length in bytes.'),
  expectError: parsed(parseAttError).describe('The ATT error that the device refuses with, by code or name.'),
  expectDisconnect: yes.describe('The device ends the link.'),
  within: time.describe('How long the device may take, such as 500ms.'),
  silence: text.describe('The characteristic that must not notify.'),
  for: time.describe('How long the silence lasts.'),
  discard: text.describe('The characteristic whose notifications so far to forget.'),
  reconnect: yes.describe('Disconnects if need be, and connects again.'),
  pause: time.describe('How long to do nothing.'),
}).partial();

/** The keys of one step, before it is known whether they go together. */
export type StepKeys = z.output<typeof row>;

export interface StepEntry extends StepKeys {
  repeat?: number | undefined;
  table?: StepKeys[] | undefined;
  steps?: StepEntry[] | undefined;
}

const steps: z.ZodType<StepEntry[]> = z
  .array(
    section({
      ...row.shape,
      repeat: wholeNumber('"repeat"', 1, MAX_STEPS).optional().describe('How many times to run this step.'),
      table: z
        .array(row)
        .min(1, 'A table needs at least one row.')
        .optional()
        .describe("Runs this step once for each row, with the row's keys added."),
      steps: z.lazy(() => steps).optional(),
    }),
  )
  .min(1, 'There is no step here, so nothing would be tested.')
  .meta({ id: 'steps' });

export const scenarioSchema = section({
  $schema: z.string().optional(),
  version,
  name: text.optional().describe("What reports call this scenario. By default, the file's name."),
  device: text.optional().describe("An address, a platform id or a name. By default, the profile's name."),
  profile: text.optional().describe('A device profile, relative to this file.'),
  steps,
}).meta({ title: 'gattkit scenario' });
