import type { Exchange } from '@gattkit/core/client/info.ts';
import { clockTime } from '@gattkit/core/text/clock.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { Text } from 'ink';
import type { ReactNode } from 'react';
import { Cursor } from '../cursor.ts';
import type { Binding } from '../keys.ts';
import { Cell, Line, Row, wrap } from '../rows.tsx';
import type { Screen, Size } from '../screen.ts';

export interface LogEntry {
  readonly time: number;
  readonly text: string;
  readonly tone?: 'red' | 'yellow' | 'cyan' | undefined;
  readonly kind?: Exchange['kind'];
}

export function LogLines({ entries }: { readonly entries: readonly LogEntry[] }): ReactNode {
  return entries.map((entry, index) => <Line key={index}>{entryText(entry)}</Line>);
}

/** The log as it was when this opened, so that it holds still. The selected entry is shown whole. */
export class LogScreen implements Screen {
  readonly title = 'log';
  readonly tall = true;
  readonly #entries: readonly LogEntry[];
  readonly #cursor = new Cursor(() => this.#entries.length);

  constructor(log: readonly LogEntry[]) {
    this.#entries = [...log];
    this.#cursor.index = Infinity;
  }

  bindings(): Binding[] {
    return this.#cursor.bindings();
  }

  view({ rows, columns }: Size): ReactNode {
    const selected = this.#entries[this.#cursor.index];
    if (selected === undefined) return <Line dimColor>Nothing has happened yet.</Line>;
    const detail = wrap(selected.text, columns, Math.floor(rows / 2));
    return (
      <>
        {this.#cursor.window(this.#entries, rows - detail.length - 1).map((entry, index) => (
          <Row key={index} selected={entry === selected}>
            <Cell>{entryText(entry)}</Cell>
          </Row>
        ))}
        <Line />
        {detail.map((line, index) => (
          <Line key={index}>{line}</Line>
        ))}
      </>
    );
  }
}

function entryText({ time, text, tone }: LogEntry): ReactNode {
  return (
    <>
      <Text dimColor>{clockTime(time)}</Text> <Text color={tone}>{printable(text)}</Text>
    </>
  );
}
