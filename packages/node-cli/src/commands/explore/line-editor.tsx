import { printable } from '@gattkit/core/text/printable.ts';
import { Text } from 'ink';
import type { ReactNode } from 'react';
import { isCharacter, type Press } from './keys.ts';

/** One line of input, with the usual keys of a shell. */
export class LineEditor {
  #before: string[] = [];
  #after: string[] = [];

  get text(): string {
    return [...this.#before, ...this.#after].join('');
  }

  set text(text: string) {
    [this.#before, this.#after] = [Array.from(text), []];
  }

  press(press: Press): void {
    const [before, after] = [this.#before, this.#after];
    if (isCharacter(press)) before.push(press);
    else if (press === 'backspace') before.pop();
    else if (press === 'ctrl-d') after.shift();
    else if (press === 'left') after.unshift(...before.splice(-1));
    else if (press === 'right') before.push(...after.splice(0, 1));
    else if (press === 'home' || press === 'ctrl-a') after.unshift(...before.splice(0));
    else if (press === 'end' || press === 'ctrl-e') before.push(...after.splice(0));
    else if (press === 'ctrl-u') before.length = 0;
    else if (press === 'ctrl-k') after.length = 0;
    else if (press === 'ctrl-w') this.#before = Array.from(before.join('').replace(/\S*\s*$/, ''));
  }

  /** Scrolled so that the cursor is within `width`. */
  view(width: number): ReactNode {
    const [under, ...rest] = this.#after;
    // A control character shows as an escape, which is wider.
    const before = Array.from(printable(this.#before.join('')));
    const hidden = Math.max(before.length - (width - 2), 0);
    return (
      <>
        {hidden > 0 && '…'}
        {before.slice(hidden).join('')}
        {under === undefined ? '█' : <Text inverse>{printable(under)}</Text>}
        {printable(rest.join(''))}
      </>
    );
  }
}
