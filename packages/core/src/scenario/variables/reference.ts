import { ValueError } from '../../errors.ts';
import type { TextTree } from '../../text/syntax.ts';

/** `${reply.cells[2]}` */
export interface Reference {
  readonly text: string;
  readonly name: string;
  /** Fields and indexes. */
  readonly path: readonly string[];
}

export const NAME = /^[A-Za-z_][\w-]*$/;

const REFERENCE = /\$\{([A-Za-z_][\w-]*)((?:\.[^\s.{}[\]]+|\[\d+\])*)\}/g;

/** Far more than any value or argument takes. */
const MAX_GROWTH = 1024 * 1024;

function referenceOf([text = '', name = '', path = '']: readonly string[]): Reference {
  return { text, name, path: path.split(/[.[\]]/).filter(Boolean) };
}

/** All that has the form of one, whether or not its name is a variable's. */
export function referencesIn(tree: TextTree | undefined): Reference[] {
  if (typeof tree === 'string') return Array.from(tree.matchAll(REFERENCE), referenceOf);
  return Object.values(tree ?? {}).flatMap(referencesIn);
}

/** The reference that is all of `tree`. */
export function soleReference(tree: TextTree): Reference | undefined {
  return typeof tree === 'string' ? referencesIn(tree).find(({ text }) => text === tree) : undefined;
}

/** In one pass, so that what is put in is never searched. Where `textOf` gives nothing, the reference stays. */
export function replaceReferences(template: string, textOf: (reference: Reference) => string | undefined): string {
  let growth = 0;
  return template.replace(REFERENCE, (...match: string[]) => {
    const reference = referenceOf(match);
    const text = textOf(reference) ?? reference.text;
    if ((growth += text.length) > MAX_GROWTH) throw new ValueError('With its variables, this is longer than 1 MiB.');
    return text;
  });
}
