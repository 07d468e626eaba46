import * as z from 'zod';
import { FieldError, type FieldPath, FileError, GattkitError } from '../errors.ts';
import { didYouMean } from '../suggest.ts';
import { parseDuration } from '../text/duration.ts';
import { parseWholeNumber } from '../text/number.ts';
import { parseBoolean } from '../text/parse.ts';
import type { TextTree } from '../text/syntax.ts';
import type { DocumentPath, TextDocument } from './document.ts';

export { section } from './section.ts';

z.config({
  // zod would probe for `eval`, which the panel's content security policy forbids and reports.
  jitless: true,
  // It would also remember each list and map, in case one contains itself. None in a file can.
  memoizer: { attach: () => undefined, guard: () => undefined, alloc: (_schema, _payload, empty) => empty },
});

/** gattkit reads every scalar as text, but an editor that checks the JSON Schema sees numbers and booleans. */
export function scalar(): z.ZodString {
  return z.string().meta({ type: ['string', 'number', 'boolean'] });
}

/**
 * Turns a function that throws gattkit's errors into a zod transform. A field's path in such an error leads on from
 * the part of the file that is being transformed.
 */
export function checked<In, Out>(convert: (input: In) => Out): (input: In, context: z.RefinementCtx) => Out {
  return (input, context) => {
    try {
      return convert(input);
    } catch (error) {
      if (!(error instanceof GattkitError)) throw error;
      const path: FieldPath = error instanceof FieldError ? error.path : [];
      context.addIssue({ code: 'custom', message: error.message, path: [...path] });
      return z.NEVER;
    }
  };
}

/** A scalar that `parse` gives a meaning. */
export function parsed<Out>(parse: (text: string) => Out): z.ZodType<Out, string> {
  return scalar().transform(checked(parse));
}

/** One of some words, in any letter case and with or without dashes. */
export function keyword<const Word extends string>(words: readonly Word[]): z.ZodType<Word, string> {
  const plain = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');
  const byPlain = new Map(words.map((word) => [plain(word), word]));
  return z
    .string()
    .meta({ enum: [...words] })
    .transform((text, context) => {
      const word = byPlain.get(plain(text));
      if (word === undefined)
        context.addIssue(`"${text}" is not one of ${words.join(', ')}.${didYouMean(text, words)}`);
      return word ?? z.NEVER;
    });
}

export function wholeNumber(what: string, min: number, max: number): z.ZodType<number, string> {
  return parsed((text) => parseWholeNumber(text, what, min, max));
}

/** In milliseconds. */
export const duration: z.ZodType<number, string> = parsed(parseDuration);

export const boolean: z.ZodType<boolean, string> = parsed(parseBoolean);

/** Text, a list or a map, which a type will read later. */
export const anyValue = z.any().nonoptional() as z.ZodType<TextTree, TextTree>;

export const version = scalar()
  .refine((text) => /^1(\.0)?$/.test(text.trim()), {
    error: ({ input }) => `Version ${String(input)} needs a newer gattkit. This one reads version 1.`,
  })
  .optional()
  .describe('The version of the format. It may be left out, and means 1.');

/** Checks a document against its schema, and throws the fault that is most likely the cause, with its line. */
export function validate<Out>(document: TextDocument, schema: z.ZodType<Out>): Out {
  let result: z.ZodSafeParseResult<Out>;
  try {
    result = schema.safeParse(document.tree, { reportInput: true });
  } catch (error) {
    // zod spreads its list of faults into a call, which overflows the stack at about a hundred thousand.
    if (!(error instanceof RangeError)) throw error;
    throw new FileError('The file has too many faults to tell the first. Is it the right one?', document.locate([]));
  }
  if (result.success) return result.data;
  const { message, path } = explain(result.error.issues, []);
  throw new FileError(message, document.locate(path));
}

const FORMS: Readonly<Record<string, string>> = { string: 'a single value', array: 'a list' };

function explain(issues: readonly z.core.$ZodIssue[], outer: DocumentPath): { message: string; path: DocumentPath } {
  // Another version explains all the rest, and a misspelt key explains a missing one.
  const issue = (issues.find(({ path }) => path[0] === 'version' && outer.length === 0) ??
    issues.find(({ code }) => code === 'unrecognized_keys') ??
    issues[0]) as z.core.$ZodIssue;
  const path = [...outer, ...issue.path];
  const key = path.findLast((step) => typeof step === 'string');
  const subject =
    key === undefined ? 'The file' : typeof path.at(-1) === 'number' ? `Each item of "${key}"` : `"${key}"`;

  if (issue.code === 'unrecognized_keys') return { message: issue.message, path: [...path, ...issue.keys.slice(0, 1)] };
  if (issue.code !== 'invalid_type' && issue.code !== 'invalid_union') return { message: issue.message, path };
  if (issue.input === undefined) return { message: `${subject} is missing.`, path };
  if (issue.code === 'invalid_type')
    return { message: `${subject} must be ${FORMS[issue.expected] ?? 'a map'}.`, path };
  // Our unions choose by form (a value, a list or a map), so the one branch of the right form has the cause.
  const branch = issue.errors.find(([first]) => first?.code !== 'invalid_type' || first.path.length > 0);
  return explain(branch ?? issue.errors[0] ?? [], path);
}

/** The JSON Schema that editors check a file against. */
export function jsonSchemaOf(schema: z.ZodType): object {
  return z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
}
