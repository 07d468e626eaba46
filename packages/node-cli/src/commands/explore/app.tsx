import { printable } from '@gattkit/core/text/printable.ts';
import { Box, type Key, Text, useInput } from 'ink';
import { Fragment, type ReactNode, useCallback, useSyncExternalStore } from 'react';
import type { Explorer } from './explorer.ts';
import { type Binding, pressesOf } from './keys.ts';
import { Line, wrap } from './rows.tsx';
import type { Size } from './screen.ts';
import { LogLines } from './screens/log.tsx';

const SMALLEST: Size = { columns: 40, rows: 12 };
/** What the largest screen needs. The log pane gives way to it. */
const BODY_ROWS = 14;

/** The frame around every screen: the title bar, the log pane, the last failure and the key hints. */
export function App({ explorer, size }: { readonly explorer: Explorer; readonly size: Size }): ReactNode {
  useSyncExternalStore(explorer.subscribe, explorer.version);
  useInput(useCallback((input: string, key: Key) => explorer.press(pressesOf(input, key)), [explorer]));
  const { columns, rows } = size;
  if (columns < SMALLEST.columns || rows < SMALLEST.rows) {
    return <Text>{`Make the window ${SMALLEST.columns}×${SMALLEST.rows} or larger. Ctrl-C quits.`}</Text>;
  }

  const { top, screens, log } = explorer;
  const hints = hintLines(explorer.bindings(), columns);
  const problem = wrap(explorer.problem ?? '', columns, 3);
  const room = rows - 2 - hints.length;
  const spare = Math.min(room - BODY_ROWS, Math.max(Math.floor(room / 3), 7));
  const logRows = top?.tall || spare - problem.length < 2 ? 0 : spare - problem.length;
  const body = { columns, rows: room - logRows - problem.length };

  return (
    <Box flexDirection="column" width={columns} height={rows}>
      <Box height={1} flexShrink={0} justifyContent="space-between" gap={2}>
        <Text bold wrap="truncate-start">
          {printable(screens.map(({ title }) => title).join(' › '))}
        </Text>
        <Box flexShrink={0}>{screens.findLast((screen) => screen.status)?.status?.()}</Box>
      </Box>
      <Line dimColor>{'─'.repeat(columns)}</Line>
      <Box flexDirection="column" height={body.rows} flexShrink={0} overflowY="hidden">
        {top?.view(body)}
      </Box>
      {logRows > 0 && (
        <Box flexDirection="column" height={logRows} flexShrink={0}>
          <Line dimColor>{'── Log '.padEnd(columns, '─')}</Line>
          <LogLines entries={log.slice(1 - logRows)} />
        </Box>
      )}
      {problem.map((line, index) => (
        <Line key={index} color="red">
          {line}
        </Line>
      ))}
      {hints.map((line, index) => (
        <Line key={index}>
          {line.map((hint) => (
            <Fragment key={hint}>
              <Text color="cyan">{hint.replace(/ .*/, '')}</Text>
              <Text dimColor>{hint.replace(/\S*/, '')}</Text>
              {hint !== line.at(-1) && '  '}
            </Fragment>
          ))}
        </Line>
      ))}
    </Box>
  );
}

/** As many lines as the hints need. A key that two bindings have belongs to the first. */
function hintLines(bindings: readonly Binding[], columns: number): string[][] {
  const lines: string[][] = [];
  for (const binding of bindings) {
    const {
      hint,
      keys: [key = ''],
    } = binding;
    if (hint === undefined || bindings.find(({ keys }) => keys.includes(key)) !== binding) continue;
    const last = lines.at(-1);
    if (last && [...last, hint].join('  ').length <= columns) last.push(hint);
    else lines.push([hint]);
  }
  return lines;
}
