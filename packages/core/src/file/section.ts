import * as z from 'zod';
import { $constructor, util } from 'zod/v4/core';
import { didYouMean } from '../suggest.ts';

type Shape = Record<string, z.ZodType>;

interface Keys {
  /** Values and faults come in the order of the schema. */
  readonly places: ReadonlyMap<string, number>;
  readonly needed: readonly string[];
}

/**
 * zod runs the schema of every key that a map might have, and a type has three of some forty. This runs those of the
 * keys that it has. A map with a key too many or too few is left to zod. It is built on zod's inner parts, so zod's
 * version is pinned.
 */
const Section = $constructor<z.ZodObject>('Section', (section, definition) => {
  z.ZodObject.init(section, definition);
  const parseAll = section._zod.parse.bind(section._zod);
  let keys: Keys | undefined;

  section._zod.parse = (payload, context) => {
    const input: unknown = payload.value;
    if (!util.isObject(input)) return parseAll(payload, context);
    const shape: Shape = definition.shape;
    const { places, needed } = (keys ??= keysOf(shape));
    const given = Object.keys(input);
    if (!given.every((key) => places.has(key)) || !needed.every((key) => key in input))
      return parseAll(payload, context);

    const output: Record<string, unknown> = {};
    for (const key of given.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0))) {
      const result = shape[key]?._zod.run({ value: input[key], issues: [] }, context) as z.core.ParsePayload;
      if (result.issues.length > 0) payload.issues.push(...util.prefixIssues(key, result.issues));
      output[key] = result.value;
    }
    payload.value = output;
    return payload;
  };
});

/** Only a key that is merely optional can be passed over. Any other has a fault or a value to give when it is absent. */
function keysOf(shape: Shape): Keys {
  const all = Object.keys(shape);
  const needed = all.filter((key) => shape[key]?.type !== 'optional' || shape[key]._zod.optin !== 'optional');
  return { places: new Map(all.map((key, index) => [key, index])), needed };
}

/** A map with these keys and no other. */
export function section<S extends z.ZodRawShape>(shape: S): z.ZodObject<S, z.core.$strict> {
  const keys = Object.keys(shape);
  const error: z.core.$ZodErrorMap = (issue) => {
    if (issue.code !== 'unrecognized_keys') return undefined;
    const [key = ''] = issue.keys;
    return `Unknown key "${key}".${didYouMean(key, keys) || ` The keys here are ${keys.join(', ')}.`}`;
  };
  return new Section({ type: 'object', shape, catchall: z.never(), error }) as z.ZodObject<S, z.core.$strict>;
}
