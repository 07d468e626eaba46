import { Writable } from 'node:stream';
import { paint } from '../../terminal/output.ts';

// The alternate screen, no cursor, no wrapping, and marks around pasted text.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h';
const LEAVE = '\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l';

// eslint-disable-next-line no-control-regex
const COLOURS = /\x1b\[[39]\dm/g;

/**
 * The whole terminal, as a stream that takes one frame in each write and draws the lines that have changed. ink's own
 * drawing shows nothing while CI is set, and clears the scrollback whenever a frame is as tall as the window.
 */
export class FullScreen extends Writable implements Disposable {
  #shown: readonly string[] = [];

  constructor(private readonly terminal: NodeJS.WriteStream) {
    super({ decodeStrings: false });
    terminal.write(ENTER);
    terminal.on('resize', this.#resized);
    process.on('exit', this[Symbol.dispose]);
  }

  // A terminal that does not know its size says 0.
  get columns(): number {
    return this.terminal.columns || 80;
  }

  get rows(): number {
    return this.terminal.rows || 24;
  }

  override _write(frame: string, _encoding: string, done: () => void): void {
    const lines = (paint.isColorSupported ? frame : frame.replace(COLOURS, '')).split('\n');
    const rows = Array.from({ length: this.rows }, (_, row) => lines[row] ?? '');
    const changes = rows.map((line, row) => (line === this.#shown[row] ? '' : `\x1b[${row + 1}H\x1b[2K${line}`));
    this.#shown = rows;
    this.terminal.write(changes.join(''));
    done();
  }

  /** Gives the terminal back as it was. */
  readonly [Symbol.dispose] = (): void => {
    process.off('exit', this[Symbol.dispose]);
    this.terminal.off('resize', this.#resized);
    this.terminal.write(LEAVE);
    this.destroy();
  };

  readonly #resized = (): void => {
    this.#shown = [];
    this.emit('resize');
  };
}
