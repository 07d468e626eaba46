import * as z from 'zod';
import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { f64 } from '../codec/float.ts';
import { anyValue, boolean, checked, duration, parsed, scalar, section, version, wholeNumber } from '../file/schema.ts';
import { namedType } from '../profile/named-type.ts';
import { parseAttError } from '../text/att-error.ts';
import { rangeOf } from './range.ts';
import { NAME } from './variables/reference.ts';

/** How many steps one scenario may run, with every repeat counted. */
export const MAX_STEPS = 1_000_000;

/** The keys that name a characteristic. */
export const SELECTOR_KEYS = ['write', 'read', 'wait', 'stream', 'silence', 'discard'] as const;

/** The keys that are sent, compared or passed on, and so may hold saved variables. */
export const VALUE_KEYS = ['value', 'expect', 'expectBytes', 'until', 'run'] as const;

const text = scalar().regex(/\S/, 'This is empty. Give it a value, or leave the key out.');
const time = duration.refine((milliseconds) => milliseconds > 0, 'The time must be more than 0.');
const yes = boolean.refine(Boolean, 'This can only be true. Leave the key out otherwise.');

const NAMING = 'A name has letters, digits, _ and -, and starts with a letter.';
const variable = z.string().regex(NAME, NAMING);

const rate = section({
  min: scalar(),
  max: scalar(),
  above: scalar(),
  below: scalar(),
  near: scalar(),
  tolerance: scalar(),
})
  .partial()
  .transform(checked((bounds) => rangeOf(f64, bounds)));

const row = section({
  name: text.describe('What reports call this step.'),
  write: text.describe('The characteristic to write "value" to.'),
  value: anyValue.describe('TYPE:TEXT, a list of those to join, or a value of the known type.'),
  response: boolean.describe('False writes without response.'),
  force: boolean.describe('Sends what the profile or the properties forbid.'),
  read: text.describe('The characteristic to read, after the write if there is one.'),
  wait: text.describe('The characteristic whose next notification to take, or whose reply to the write.'),
  until: anyValue.describe('Passes over notifications until one is like this, in any form that "expect" takes.'),
  stream: text.describe('The characteristic whose notifications to judge "for" a time.'),
  rate: rate.describe('How many notifications a second, such as { min: 45 }.'),
  maxGap: time.describe('The longest time that may pass with no notification.'),
  run: z
    .array(scalar())
    .min(1, 'This names no program.')
    .describe("A program and its arguments, run in this file's folder with no shell. It needs --allow-run."),
  save: variable.describe('Keeps what is read, notified or printed, for ${NAME} and ${NAME.field}.'),
  as: parsed(namedType).describe('The type of what is read or notified.'),
  expect: anyValue.describe(
    'A value, some fields of a struct, { min, max }, { above, below }, { near, tolerance } or { matches }.',
  ),
  expectBytes: anyValue.describe('The exact bytes, in hex.'),
  expectLength: wholeNumber('A length', 0, MAX_VALUE_LENGTH).describe('The length in bytes.'),
  expectError: parsed((given) => (/^\s*any\s*$/i.test(given) ? ('any' as const) : parseAttError(given))).describe(
    'The ATT error that the device refuses with, by code or name, or "any".',
  ),
  expectDisconnect: yes.describe('The device ends the link.'),
  within: time.describe('How long the device or the program may take, such as 500ms.'),
  silence: text.describe('The characteristic that must not notify.'),
  for: time.describe('How long the silence or the stream lasts.'),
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

export const varsSchema = z
  .record(variable, anyValue, { error: ({ code }) => (code === 'invalid_key' ? NAMING : undefined) })
  .optional()
  .describe('Values for ${NAME}, which --var can replace. One that is left empty has to be given.');

export const scenarioSchema = section({
  $schema: z.string().optional(),
  version,
  name: text.optional().describe("What reports call this scenario. By default, the file's name."),
  device: text.optional().describe("An address, a platform id or a name. By default, the profile's name."),
  profile: text.optional().describe('A device profile, relative to this file.'),
  vars: varsSchema,
  setup: steps.optional().describe('Steps to run first. Programs at its start run before the device is looked for.'),
  steps,
  teardown: steps.optional().describe('Steps to run last, also after a failure, a lost link or Ctrl-C.'),
}).meta({ title: 'gattkit scenario' });
