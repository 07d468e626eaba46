import type { Key } from 'ink';

/** A character as it was typed, or a name: `enter`, `up`, `ctrl-a`. Names are longer than one character. */
export type Press = string;

/** What a key does. The hints on the screen are made from these, so they cannot disagree with it. */
export interface Binding {
  readonly keys: readonly Press[];
  /** Such as `r read`. A binding without one works all the same. */
  readonly hint?: string;
  readonly run: (press: Press) => void;
}

// prettier-ignore
const NAMED = {
  upArrow: 'up', downArrow: 'down', leftArrow: 'left', rightArrow: 'right', pageUp: 'page-up', pageDown: 'page-down',
  home: 'home', end: 'end', return: 'enter', escape: 'escape', tab: 'tab', backspace: 'backspace',
  // ink calls the Backspace key of most terminals "delete".
  delete: 'backspace',
} as const satisfies Partial<Record<keyof Key, Press>>;

const CONTROLS: Readonly<Record<string, Press>> = {
  '\r': 'enter',
  '\n': 'line-feed',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
};

export const PASTE_START: Press = 'paste-start';
export const PASTE_END: Press = 'paste-end';

/** ink reports keys that arrive together as one text, control characters included. */
export function pressesOf(input: string, key: Key): Press[] {
  const named = Object.entries(NAMED).find(([flag]) => key[flag as keyof Key]);
  if (named) return [named[1]];
  if (key.ctrl) return [`ctrl-${input}`];
  if (input === '[200~') return [PASTE_START];
  if (input === '[201~') return [PASTE_END];
  // An Escape that is closely followed by a key looks like Alt with that key.
  if (key.meta) return isCharacter(input) ? ['escape', input] : [];
  return Array.from(
    input,
    (each) => CONTROLS[each] ?? (each < ' ' ? `ctrl-${String.fromCharCode(each.charCodeAt(0) + 96)}` : each),
  );
}

/** The character that a key stands for in pasted text. An arrow and the like have none. */
export function pastedCharacter(press: Press): string | undefined {
  if (isCharacter(press)) return press;
  if (/^ctrl-.$/.test(press)) return String.fromCharCode(press.charCodeAt(5) & 0x1f);
  return { enter: '\r', 'line-feed': '\n', tab: '\t', escape: '\x1b', backspace: '\x7f' }[press];
}

export function isCharacter(press: Press): boolean {
  return /^.$/su.test(press);
}
