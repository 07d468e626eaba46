import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { spansOf } from '@gattkit/core/codec/spans.ts';
import { GattkitError } from '@gattkit/core/errors.ts';
import type { ReactNode } from 'react';
import { Wrapped } from './rows.tsx';

/** The result of `work`, or why what was typed is not valid. */
export function attempt<Result>(work: () => Result): Result | GattkitError {
  try {
    return work();
  } catch (error) {
    if (error instanceof GattkitError) return error;
    throw error;
  }
}

/** Names the bytes that the types of `parts` fill in, if there are any. */
export function Computed(props: { parts: readonly { codec: Codec; bytes: Uint8Array }[]; columns: number }): ReactNode {
  const runs = props.parts.flatMap(({ codec, bytes }) =>
    spansOf(codec, codec.decode(bytes))
      .filter(({ computed }) => computed)
      .map(({ path, offset, size }) => `${String(path.at(-1))} ${formatHex(bytes.subarray(offset, offset + size))}`),
  );
  return (
    runs.length > 0 && <Wrapped label="Computed" text={runs.join(' · ')} columns={props.columns} most={2} dimColor />
  );
}

export function Cautions({ texts, columns }: { texts: readonly string[]; columns: number }): ReactNode {
  return texts.map((text, index) => (
    <Wrapped key={index} label="" text={text} columns={columns} most={2} color="yellow" />
  ));
}

/** xterm, tmux and most others turn a pasted line feed into a carriage return, before any program sees it. */
export function lineEndCaution(typed: string): string[] {
  if (!/[\r\n]/.test(typed)) return [];
  return [
    'The paste has line ends, and a terminal may turn \\n into \\r. Check the bytes, or type them in quotes: "AT\\r\\n"',
  ];
}
