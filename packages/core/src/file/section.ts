import * as z from 'zod';
import { $constructor, util } from 'zod/v4/core';
import { didYouMean } from '../suggest.ts';

/**
 * zod runs the schema of every key that a map might have, and a type has three of some forty. This runs those of the
 * keys that it has. A map with a key too many or too few is left to zod.
 */
const Section = $constructor<z.ZodObject>('Section', (section, definition) => {
  z.ZodObject.init(section, definition);
  const parseAll = section._zod.parse.bind(section._zod);
  let required: string[] | undefined;
  let all: string[] | undefined;

  section._zod.parse = (payload, context) => {
    const shape = definition.shape as Record<string, z.ZodType>;
    all ??= Object.keys(shape);
    required ??= all.filter((key) => shape[key]?._zod.optin !== 'optional');
    const input: unknown = payload.value;
    if (!util.isObject(input)) return parseAll(payload, context);
    const given = Object.keys(input);
    const keys = all.filter((key) => given.includes(key));
    if (keys.length < given.length || !required.every((key) => key in input)) return parseAll(payload, context);

    const output: Record<string, unknown> = {};
    for (const key of keys) {
      const result = shape[key]?._zod.run({ value: input[key], issues: [] }, context) as z.core.ParsePayload;
      if (result.issues.length > 0) payload.issues.push(...util.prefixIssues(key, result.issues));
      output[key] = result.value;
    }
    payload.value = output;
    return payload;
  };
});

/** A map with these keys and no other. */
export function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape);
  const error: z.core.$ZodErrorMap = (issue) => {
    if (issue.code !== 'unrecognized_keys') return undefined;
    const [key = ''] = issue.keys;
    return `Unknown key "${key}".${didYouMean(key, keys) || ` The keys here are ${keys.join(', ')}.`}`;
  };
  return new Section({ type: 'object', shape, catchall: z.never(), error }) as z.ZodObject<Shape, z.core.$strict>;
}
