import type { Binding } from './keys.ts';

/** A place in a list that may be longer than the screen, and may change. */
export class Cursor {
  #index = 0;
  #top = 0;
  #page = 1;

  constructor(private readonly length: () => number) {}

  get index(): number {
    return Math.max(Math.min(this.#index, this.length() - 1), 0);
  }

  set index(index: number) {
    this.#index = index;
    this.#index = this.index;
  }

  /** While text is being typed, the letters and Home and End are not the list's. */
  bindings({ typing = false } = {}): Binding[] {
    const move = (keys: string[], by: number): Binding => ({
      keys: typing ? keys.slice(0, Number.isFinite(by) ? 1 : 0) : keys,
      run: () => (this.index += by),
    });
    return [
      { ...move(['up', 'k'], -1), hint: '↑↓ move' },
      move(['down', 'j'], 1),
      move(['page-up'], -this.#page),
      move(['page-down'], this.#page),
      move(['home', 'g'], -Infinity),
      move(['end', 'G'], Infinity),
    ];
  }

  /** The rows that fit `height`, scrolled as little as keeps row `at` and the one above it in view. */
  window<Row>(rows: readonly Row[], height: number, at = this.index): Row[] {
    this.#page = Math.max(height - 1, 1);
    this.#top = Math.max(Math.min(this.#top, at - 1, rows.length - height), at - height + 1, 0);
    return rows.slice(this.#top, this.#top + height);
  }
}
