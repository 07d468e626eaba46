/** A name before a language has spelled it: words of lower-case ASCII letters and digits. */
export type Words = readonly string[];

/** `maxFlow`, `max-flow` and `Max flow` are the same words. A letter with no ASCII form goes by its code point. */
export function wordsOf(name: string): Words {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, ' ')
    .replace(/(?![a-zA-Z])\p{L}/gu, (letter) => ` u${(letter.codePointAt(0) as number).toString(16)} `)
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words ?? ['unnamed'];
}

export const snakeCase = (words: Words): string => words.join('_');
export const pascalCase = (words: Words): string => words.map((word) => word.replace(/^./, upper)).join('');
export const camelCase = ([first = '', ...rest]: Words): string => first + pascalCase(rest);

function upper(text: string): string {
  return text.toUpperCase();
}

/** Free Pascal tells identifiers apart by their first 127 characters. */
const LONGEST = 110;

export function shortened(words: Words, most: number): Words {
  return words.join(' ').slice(0, most).trimEnd().split(' ');
}

/** No identifier starts with a digit. */
function lettered(words: Words): Words {
  return /^\d/.test(words[0] ?? '') ? ['n', ...words] : words;
}

/** Hands out identifiers that differ in more than letter case. The first to ask gets the plain one. */
export class Scope {
  readonly #taken: Set<string>;

  constructor(
    taken: readonly string[] = [],
    private readonly outer?: Scope,
  ) {
    this.#taken = new Set(taken.map((name) => name.toLowerCase()));
  }

  claim(words: Words, spell: (words: Words) => string): string {
    const stem = lettered(shortened(words, LONGEST));
    let name = spell(stem);
    for (let count = 2; this.#has(name); count++) name = spell([...stem, String(count)]);
    this.#taken.add(name.toLowerCase());
    return name;
  }

  #has(name: string): boolean {
    return this.#taken.has(name.toLowerCase()) || (this.outer !== undefined && this.outer.#has(name));
  }
}
