import type { Codec } from '@gattkit/core/codec/codec.ts';
import { valueShape } from '@gattkit/core/codec/shape.ts';
import { holdsValue, unitOf } from '@gattkit/core/codec/traits.ts';
import { splitLabel } from '@gattkit/core/text/case.ts';
import { inputOf } from '@gattkit/core/text/input.ts';
import type { ReactNode } from 'react';
import { Field, Wrapped } from './rows.tsx';

/** A union's cases by name. Any other type has none. */
export function commandsOf(type: Codec | undefined): ReadonlyMap<string, Codec> {
  const shape = type && valueShape(type);
  return shape?.kind === 'choice' && shape.union ? shape.choices : new Map();
}

/** The start of the command after the one that `line` has. */
export function nextCommand(type: Codec | undefined, line: string): string {
  const commands = [...commandsOf(type)];
  const index = commands.findIndex(([name]) => name === splitLabel(line)[0]);
  const [name = '', payload] = commands[(index + 1) % commands.length] ?? [];
  return payload && holdsValue(payload) ? `${name} ` : name;
}

export function promptOf(type: Codec): string {
  const unit = unitOf(type);
  return inputOf(type).prompt + (unit ? ` (${unit})` : '');
}

/** What to give the command that `line` starts with, in at most `most` lines. */
export function Guide({
  type,
  line,
  columns,
  most,
}: {
  type: Codec | undefined;
  line: string;
  columns: number;
  most: number;
}): ReactNode {
  const payload = commandsOf(type).get(splitLabel(line)[0]);
  if (payload === undefined || !holdsValue(payload)) return undefined;
  const shape = valueShape(payload);
  const fields = shape.kind === 'record' ? shape.fields.filter(({ codec }) => holdsValue(codec)) : [];
  if (fields.length === 0 || fields.length > most)
    return <Wrapped label="" text={promptOf(payload)} columns={columns} most={2} dimColor />;
  const width = Math.max(...fields.map(({ name }) => name.length)) + 2;
  return fields.map(({ name, codec }) => (
    <Field key={name} label="" dimColor>
      {name.padEnd(width) + promptOf(codec)}
    </Field>
  ));
}
