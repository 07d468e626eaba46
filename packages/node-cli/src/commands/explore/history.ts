/** What has been written, to go back through. It lasts as long as the explorer, and is never saved. */
export class History {
  readonly #lines: string[] = [];
  /** How many lines back from the newest, where 0 is the line being typed. */
  #depth = 0;
  #draft = '';

  add(line: string): void {
    if (line !== this.#lines.at(-1)) this.#lines.push(line);
    this.rewind();
  }

  rewind(): void {
    this.#depth = 0;
  }

  /** Goes back one line, or forward with -1. The line that was being typed comes back at the end. */
  step(back: 1 | -1, current: string): string {
    if (this.#depth === 0) this.#draft = current;
    this.#depth = Math.min(Math.max(this.#depth + back, 0), this.#lines.length);
    return this.#lines[this.#lines.length - this.#depth] ?? this.#draft;
  }
}
