import { printable } from '@gattkit/core/text/printable.ts';
import { ERASE_LINE, isTerminal, paint } from '../../terminal/output.ts';
import { FRAME_TIME, spinnerFrame, unwrapped } from '../../terminal/spinner.ts';

/** The last line of a terminal, which says what is under way. It is drawn on a timer, so quick steps cost nothing. */
export class StatusLine {
  #text = '';
  #timer: NodeJS.Timeout | undefined;
  #drawn = false;

  static isPossible(): boolean {
    return isTerminal(process.stdout);
  }

  show(text: string): void {
    this.#text = text;
    this.#timer ??= setInterval(() => {
      this.#drawn = true;
      process.stdout.write(ERASE_LINE + unwrapped(`  ${paint.cyan(spinnerFrame())}     ${printable(this.#text)}`));
    }, FRAME_TIME).unref();
  }

  clear(): void {
    if (this.#drawn) process.stdout.write(ERASE_LINE);
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#drawn = false;
  }
}
