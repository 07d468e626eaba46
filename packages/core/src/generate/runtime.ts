/** What generated code may call, of which a file gets only what it uses. */
export class Runtime {
  readonly #pieces: ReadonlyMap<string, string>;
  readonly #used = new Set<string>();

  /** Each piece comes after those that it needs. The first group of `definition` is the name that it defines. */
  constructor(source: string, definition: RegExp) {
    const pieces = source.replace(/^\n|\n$/g, '').split('\n\n');
    this.#pieces = new Map(pieces.map((piece) => [definition.exec(piece)?.[1] ?? '', piece]));
  }

  get names(): string[] {
    return [...this.#pieces.keys()];
  }

  use(name: string): string {
    const piece = this.#pieces.get(name);
    if (piece === undefined) throw new TypeError(`The runtime has no ${name}.`);
    if (this.#used.has(name)) return name;
    this.#used.add(name);
    const code = piece.replace(/\/\*.*?\*\/|\/\/[^\n]*|'[^']*'/gs, '');
    for (const word of code.match(/[\w@]+/g) ?? []) if (this.#pieces.has(word)) this.use(word);
    return name;
  }

  /** The lines of each piece that has been used. */
  get used(): string[][] {
    return [...this.#pieces].flatMap(([name, piece]) => (this.#used.has(name) ? [piece.split('\n')] : []));
  }
}
