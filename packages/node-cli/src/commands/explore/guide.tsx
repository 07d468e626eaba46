import type { Codec } from '@gattkit/core/codec/codec.ts';
import { casesOf, fieldsOf, holdsValue, unitOf } from '@gattkit/core/codec/traits.ts';
import { splitLabel } from '@gattkit/core/text/case.ts';
import { inputOf } from '@gattkit/core/text/input.ts';
import type { ReactNode } from 'react';
import { Field, Wrapped } from './rows.tsx';

/** The start of the command after the one that `line` has, or else of the first that begins as `line` does. */
export function nextCommand(type: Codec | undefined, line: string): string {
  const commands = [...casesOf(type)];
  const [word] = splitLabel(line);
  const index = commands.findIndex(([name]) => name === word);
  const begun = commands.find(([name]) => name.toLowerCase().startsWith(word.toLowerCase()));
  const [name = line, payload] = (index < 0 ? begun : commands[(index + 1) % commands.length]) ?? [];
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
  const payload = casesOf(type).get(splitLabel(line)[0]);
  if (payload === undefined || !holdsValue(payload)) return undefined;
  const fields = fieldsOf(payload);
  if (fields.length === 0 || fields.length > most)
    return <Wrapped label="" text={promptOf(payload)} columns={columns} most={2} dimColor />;
  const width = Math.max(...fields.map(({ name }) => name.length)) + 2;
  return fields.map(({ name, codec }) => (
    <Field key={name} label="" dimColor>
      {name.padEnd(width) + promptOf(codec)}
    </Field>
  ));
}
