import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { section } from './section.ts';

const schemaOf = (map) => {
  const inner = map({ size: z.string().transform(Number), name: z.string().min(1) }).partial();
  return map({ name: z.string(), inner: inner.describe('A copy.').optional(), list: z.array(inner).optional() });
};

/** The order of keys and of faults decides which fault is told. */
function outcome(schema, input) {
  const { data, error } = schema.safeParse(input);
  return JSON.stringify(data ?? error.issues.map(({ code, path }) => [code, path]));
}

it("gives the values and the faults that zod's own strict object gives", () => {
  const key = fc.constantFrom('name', 'name', 'size', 'inner', 'list', 'other');
  const { map } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom('', '7'), tie('map'), fc.array(tie('value'), { maxLength: 2 })),
    map: fc.dictionary(key, tie('value'), { maxKeys: 3 }),
  }));
  const [ours, theirs] = [schemaOf(section), schemaOf(z.strictObject)];
  fc.assert(
    fc.property(map, (input) => void expect(outcome(ours, input)).toBe(outcome(theirs, input))),
    { numRuns: 3000 },
  );
});

it.each([
  ['a default', z.string().default('none')],
  ['a default that is made optional', z.string().default('none').optional()],
  [
    'a transform',
    z
      .string()
      .optional()
      .transform((text) => text ?? 'none'),
  ],
])('gives a key that is left out its value from %s', (_, name) => {
  expect(section({ name }).parse({})).toEqual({ name: 'none' });
});
