import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Exchange } from '@gattkit/core/client/info.ts';
import { clockTime } from '@gattkit/core/text/clock.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { memo, type ReactNode } from 'react';
import type { Bench } from '../bench.ts';
import type { Write } from '../device/write.ts';
import { IconButton } from '../shell/icon.tsx';
import { toCommand } from './command.ts';
import { directionOf, type Entry, faultOf, outcomeOf, targetOf, valueOf } from './entry.ts';

const OPERATIONS: Partial<Record<Exchange['kind'], string>> = {
  writeWithoutResponse: 'write, no resp.',
  notification: 'notify',
};

export const LogRow = memo(function LogRow({ entry, bench }: { entry: Entry; bench: Bench }): ReactNode {
  const { exchange, write, origin } = entry;
  const { time, kind, bytes } = exchange;
  const error = faultOf(entry);
  const direction = directionOf(exchange);
  const copy = async (what: Write): Promise<void> => {
    const command = toCommand(what, origin);
    await navigator.clipboard.writeText(command);
    bench.tell({ tone: 'good', text: `Copied: ${command}` });
  };

  return (
    <tr className={direction}>
      <td>{clockTime(time)}</td>
      <td>
        <span className="arrow">{direction}</span> {OPERATIONS[kind] ?? kind}
      </td>
      <td>{printable(targetOf(exchange))}</td>
      <td>{bytes?.length}</td>
      <td>{bytes && formatHex(bytes)}</td>
      <td>
        {printable(valueOf(entry))}
        {error && <p className="bad">{printable(error.message)}</p>}
      </td>
      <td className={error && 'bad'}>{outcomeOf(entry)}</td>
      <td>
        {write && (
          <IconButton icon="terminal" label="Copy as a command" onClick={() => void bench.attempt(() => copy(write))} />
        )}
      </td>
    </tr>
  );
});
