import { UsageError } from '../errors.ts';
import { didYouMean } from '../suggest.ts';
import { describeGiven } from './codec.ts';

// What the compiler would have said, for plain JavaScript.

/** `any` is checked where it is used. */
type OptionKind = 'any' | 'boolean' | 'text' | 'function' | 'signal';

/** Every option of a call, so that one that is added cannot be left out. */
export type OptionKinds<Options> = { readonly [Key in keyof Options]-?: OptionKind };

const told = /* @__PURE__ */ new Set<string>();

/** Throws for an option that cannot work. One that is only ignored draws a warning, so a program that has it still runs. */
export function optionsOf<Options extends object>(given: Options, kinds: OptionKinds<NoInfer<Options>>): Options {
  if (typeof given !== 'object' || (given as unknown) === null) {
    const absent = ([undefined, null] as unknown[]).includes(given);
    if (!absent) warnOnce(`Options are an object, not ${describeGiven(given)}, so this is ignored.`);
    return {} as Options;
  }
  const known: Readonly<Record<string, OptionKind>> = kinds;
  for (const key in given) {
    const value: unknown = given[key];
    if (value === undefined || value === null) continue;
    if (Object.hasOwn(known, key)) check(key, known[key], value);
    else warnOnce(`There is no option "${key}", so it is ignored.${didYouMean(key, Object.keys(known))}`);
  }
  return given;
}

function check(key: string, kind: OptionKind | undefined, value: unknown): void {
  const takes = (what: string): string => `"${key}" takes ${what}, not ${describeGiven(value)}.`;
  if (kind === 'boolean' && typeof value !== 'boolean') warnOnce(takes('true or false'));
  if (kind === 'text' && typeof value !== 'string') throw new UsageError(takes('text'));
  if (kind === 'function' && value && typeof value !== 'function') throw new UsageError(takes('a function'));
  if (kind === 'signal' && !(value as Partial<AbortSignal>).addEventListener)
    throw new UsageError(takes("an AbortSignal, such as a controller's signal"));
}

export function warnOnce(warning: string): void {
  // eslint-disable-next-line no-console -- It is the one way to a programmer that Node and browsers share.
  if (!told.has(warning)) console.warn(`gattkit: ${warning}`);
  told.add(warning);
}
