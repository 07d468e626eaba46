import { parseChange } from '@gattkit/core/edit/change.ts';
import { readAndChange } from '@gattkit/core/edit/read.ts';
import { Option } from 'commander';
import { warn } from '../../terminal/output.ts';
import type { Writer } from './writer.ts';

export function setOption(): Option {
  return new Option('--set <field=value>', 'read the value, change this field alone, and write it back; repeatable')
    .argParser((given, earlier: string[] | undefined) => [...(earlier ?? []), given])
    .conflicts(['stdin', 'offset', 'patch']);
}

/** One read and one write, however many fields change. */
export async function setFields(writer: Writer, given: readonly string[]): Promise<void> {
  const changes = given.map(parseChange);
  const characteristic = (await writer.connect()).characteristic(writer.target.selector);
  const { bytes, notes } = await readAndChange(characteristic, changes, writer.session.limits);
  for (const note of notes) warn(note);
  await writer.send(bytes);
  await writer.finish();
}
