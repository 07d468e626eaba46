import { once } from 'node:events';
import { AbortError } from '@gattkit/core/errors.ts';
import { isTerminal, showTransient } from '../../terminal/output.ts';

/** Milliseconds before progress is first shown, and between updates. */
const PROGRESS_INTERVAL = 250;

/** Standard output in batches, at the pace of whoever reads it, and a line of progress on a terminal. */
export class PacedOutput implements Disposable {
  #lines: string[] = [];
  #progressAt = performance.now();

  constructor(private readonly signal: AbortSignal) {}

  readonly print = (line: string): void => {
    this.#lines.push(line);
  };

  /** Resolves when there is room for more. Rejects with `AbortError` on Ctrl-C, or if the reader has gone. */
  async flush(): Promise<void> {
    if (this.#lines.length > 0) {
      this.clearProgress();
      const hasRoom = process.stdout.write(`${this.#lines.splice(0).join('\n')}\n`);
      // A failure of the stream fires the signal too.
      if (!hasRoom) await once(process.stdout, 'drain', { signal: this.signal }).catch(() => undefined);
    }
    if (this.signal.aborted) throw new AbortError('The audit was interrupted.');
  }

  progress(read: number, size: number): void {
    if (!isTerminal(process.stderr)) return;
    if (performance.now() - this.#progressAt < PROGRESS_INTERVAL) return;
    const share = size >= read ? ` (${Math.floor((read / size) * 100)}%)` : '';
    showTransient(`Read ${Math.round(read / 1e6)} MB${share}`);
    this.#progressAt = performance.now();
  }

  [Symbol.dispose](): void {
    this.clearProgress();
  }

  clearProgress(): void {
    showTransient();
  }
}
