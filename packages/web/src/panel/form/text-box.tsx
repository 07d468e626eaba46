import { printableJson } from '@gattkit/core/text/printable.ts';
import { isEscaped } from '@gattkit/core/text/syntax.ts';
import { type InputHTMLAttributes, type ReactNode, type SyntheticEvent, useState } from 'react';
import { flushSync } from 'react-dom';

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  readonly value: string;
  /** Whether it holds a string, which can be put in quotes with escapes. */
  readonly escapes: boolean;
  readonly onText: (text: string) => void;
}

/** An input holds no line end, and a browser drops pasted ones unseen. This one escapes them, or else says so. */
export function TextBox({ value, escapes, onText, ...attributes }: Props): ReactNode {
  const [flattened, setFlattened] = useState<string>();
  const insert = (event: SyntheticEvent<HTMLInputElement>, data: DataTransfer): void => {
    const [box, given] = [event.currentTarget, data.getData('text/plain')];
    const quoted = escapes && isEscaped(value);
    if (!quoted && !/[\r\n]/.test(given)) return;
    event.preventDefault();
    const selection = [box.selectionStart ?? 0, box.selectionEnd ?? 0] as const;
    const [head, tail] = escapes
      ? withEscapes(value, selection, given)
      : [value.slice(0, selection[0]) + given.trim().replace(/[\r\n]+/g, ' '), value.slice(selection[1])];
    flushSync(() => onText(head + tail));
    box.setSelectionRange(head.length, head.length);
    if (!escapes) setFlattened(head + tail);
  };
  return (
    <>
      <input
        {...attributes}
        value={value}
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        onChange={({ target }) => onText(target.value)}
        onPaste={(event) => insert(event, event.clipboardData)}
        onDrop={(event) => insert(event, event.dataTransfer)}
      />
      {flattened === value && (
        <span className="hint warn pasted" role="alert">
          The pasted line ends were left out, and the lines joined by spaces.
        </span>
      )}
    </>
  );
}

/** The text with `given` in place of its selection, cut at the caret. That stays inside the quotes, for typing on. */
function withEscapes(text: string, [start, end]: readonly [number, number], given: string): [string, string] {
  const escape = (part: string): string => printableJson(part).slice(1, -1);
  const [before, after] = isEscaped(text)
    ? [text.slice(1, Math.min(start, text.length - 1)), text.slice(Math.max(end, 1), -1)]
    : [escape(text.slice(0, start)), escape(text.slice(end))];
  // With no escape left, the quotes would be sent too.
  if (!(before + escape(given) + after).includes('\\')) return [before + given, after];
  return [`"${before}${escape(given)}`, `${after}"`];
}
