import { Text } from 'ink';
import type { ReactNode } from 'react';
import type { Explored } from './explored.ts';

/** A characteristic's last value, on one line. */
export function Value({ of }: { readonly of: Explored }): ReactNode {
  const { latest, stale } = of;
  if (latest?.error) return <Text color="red">{`${latest.text} (does not decode)`}</Text>;
  return latest && <Text dimColor={stale}>{valueText(of)}</Text>;
}

export function valueText({ latest, stale }: Explored): string {
  return `${latest?.text || '(empty)'}${stale ? '  (before the write)' : ''}`;
}
