import { AbortError, messageOf } from '@gattkit/core/errors.ts';
import type { Session } from '../../terminal/session.ts';
import { History } from './history.ts';
import { type Binding, PASTE_END, PASTE_START, pastedCharacter, type Press } from './keys.ts';
import type { Screen } from './screen.ts';
import { LogScreen, type LogEntry } from './screens/log.tsx';

/** However fast notifications come, the screen is drawn no more often than this. */
const REDRAW_TIME = 80;
const LOG_LIMIT = 2000;

/** What the screens share: their stack, the keyboard, the log and the input history. */
export class Explorer {
  readonly screens: Screen[] = [];
  readonly log: LogEntry[] = [];
  readonly history = new History();
  /** The last failure, which stays in view until the next key, however busy the log is. */
  problem: string | undefined;
  readonly #listeners = new Set<() => void>();
  #version = 0;
  #redraw: NodeJS.Timeout | undefined;
  #pasting = false;

  constructor(
    readonly session: Pick<Session, 'connectQuietly' | 'radio' | 'limits'>,
    private readonly onQuit: () => void,
  ) {}

  get top(): Screen | undefined {
    return this.screens.at(-1);
  }

  open(screen: Screen): void {
    this.screens.push(screen);
  }

  /** Closes the top screen, unless it is the only one. */
  readonly back = (): void => {
    if (this.screens.length < 2) return;
    this.screens.pop()?.close?.();
    this.top?.resume?.();
  };

  /** Stops all that the screens have running. */
  close(): void {
    for (const screen of this.screens.toReversed()) screen.close?.();
    this.#listeners.clear();
  }

  bindings(): Binding[] {
    const { top } = this;
    const back = { keys: top?.onText ? ['escape'] : ['escape', 'left', 'backspace'], hint: 'esc back', run: this.back };
    const log = { keys: ['l'], hint: 'l log', run: () => this.open(new LogScreen(this.log)) };
    const own = top?.bindings() ?? [];
    return [
      { keys: ['ctrl-c'], run: this.onQuit },
      ...own,
      ...(top?.onText || top instanceof LogScreen ? [] : [log]),
      ...(this.screens.length > 1 ? [back] : []),
      ...(top?.onText ? [] : [{ keys: ['q'], hint: 'q quit', run: this.onQuit }]),
    ];
  }

  press(presses: readonly Press[]): void {
    this.problem = undefined;
    for (const press of presses) {
      if (press === PASTE_START || press === PASTE_END) this.#pasting = press === PASTE_START;
      // Pasted text is never a command, and its line ends send nothing.
      else if (this.#pasting && press !== 'ctrl-c') this.#paste(press);
      else {
        const key = press === 'line-feed' ? 'enter' : press;
        const binding = this.bindings().find(({ keys }) => keys.includes(key));
        if (binding) binding.run(key);
        else this.top?.onText?.(press);
      }
    }
    this.#draw();
  }

  record(text: string, tone?: LogEntry['tone']): void {
    this.insert({ time: Date.now(), text, tone });
  }

  /** A write is reported once it is acknowledged, and belongs before the notifications that came meanwhile. */
  insert(entry: LogEntry): void {
    const overtook = ({ kind, time }: LogEntry): boolean =>
      entry.kind === 'write' && kind === 'notification' && time >= entry.time;
    this.log.splice(this.log.findLastIndex((earlier) => !overtook(earlier)) + 1, 0, entry);
    if (this.log.length > LOG_LIMIT) this.log.shift();
    this.changed();
  }

  readonly report = (error: unknown): void => {
    // Leaving a device gives up what was under way, which matters only for a write.
    if (error instanceof AbortError && error.outcome === undefined) return;
    this.problem = messageOf(error);
    this.record(this.problem, 'red');
  };

  /** Lets `work` run in the background, and shows its outcome. */
  run(work: Promise<unknown>): void {
    work.then(this.changed, this.report);
  }

  /** Says that something on the screen may have changed. */
  readonly changed = (): void => {
    this.#redraw ??= setTimeout(() => this.#draw(), REDRAW_TIME).unref();
  };

  /** With `version`, what React's `useSyncExternalStore` needs. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly version = (): number => this.#version;

  #paste(press: Press): void {
    const character = pastedCharacter(press);
    if (character === undefined) this.record('A control sequence in the paste was left out.', 'yellow');
    else this.top?.onText?.(character);
  }

  #draw(): void {
    clearTimeout(this.#redraw);
    this.#redraw = undefined;
    this.#version++;
    for (const listener of this.#listeners) listener();
  }
}
