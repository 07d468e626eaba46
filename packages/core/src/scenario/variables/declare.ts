import * as z from 'zod';
import { FileError } from '../../errors.ts';
import type { TextDocument } from '../../file/document.ts';
import { locator } from '../../file/locator.ts';
import { validate, version } from '../../file/schema.ts';
import { didYouMean } from '../../suggest.ts';
import { hasType } from '../../text/encode.ts';
import type { TextTree } from '../../text/syntax.ts';
import type { Note, Scenario, Step } from '../scenario.ts';
import { SELECTOR_KEYS, VALUE_KEYS, varsSchema } from '../schema.ts';
import { referencesIn } from './reference.ts';
import { Variables } from './variables.ts';

type Declared = Scenario['vars'];

/** The file's `vars`, with `given` in their place. Those that the file does not declare are passed over. */
export function declare(source: TextDocument, given: ReadonlyMap<string, string>): Declared {
  const { vars = {} } = validate(source, z.looseObject({ version, vars: varsSchema }));
  const blank = new Set(source.doubts.filter(({ kind }) => kind === 'empty').map(({ path }) => path.join('.')));
  return new Map(
    Object.entries(vars).map(([name, own]) => {
      const tree = given.get(name) ?? (blank.has(`vars.${name}`) ? undefined : own);
      // The file says which form a variable has, so no serial number is ever taken for a typed value.
      return [name, tree === undefined ? undefined : { tree, typed: hasType(own) }];
    }),
  );
}

/** Puts declared variables into all that is no value: names, characteristics, times and counts. */
export function withDeclared(source: TextDocument, declared: Declared): TextDocument {
  if (declared.size === 0) return source;
  const variables = new Variables(declared);
  const at = locator(source);
  const kept: readonly string[] = [...VALUE_KEYS, 'vars', 'save'];
  function fill(tree: TextTree, path: readonly (string | number)[]): TextTree {
    if (typeof tree === 'string') return at(path, () => variables.inText(tree));
    if (Array.isArray(tree)) return tree.map((item: TextTree, index) => fill(item, [...path, index]));
    return Object.fromEntries(
      Object.entries(tree).map(([key, member]) => [key, kept.includes(key) ? member : fill(member, [...path, key])]),
    );
  }
  return { ...source, tree: fill(source.tree, []) };
}

/** Refuses a saved name where it could have no value, and notes each `${…}` that will stay as it is. */
export function checkReferences(steps: readonly Step[], declared: Declared, saved: ReadonlySet<string>): Note[] {
  const known = new Set(declared.keys());
  const notes: Note[] = [];
  for (const { keys, location } of steps) {
    const [misplaced] = SELECTOR_KEYS.flatMap((key) => referencesIn(keys[key])).filter(({ name }) => saved.has(name));
    if (misplaced) {
      throw new FileError(`${misplaced.text} is saved while running, so it cannot name a characteristic.`, location);
    }
    for (const { name, text } of VALUE_KEYS.flatMap((key) => referencesIn(keys[key]))) {
      if (known.has(name)) continue;
      if (saved.has(name)) throw new FileError(`${text} is used before the step that saves it.`, location);
      const hint = didYouMean(name, [...known, ...saved]) || ' To replace it, declare it under "vars".';
      notes.push({ location, reason: `${text} is no variable, so it stays as it is.${hint}` });
    }
    if (keys.save !== undefined) known.add(keys.save);
  }
  return notes;
}
