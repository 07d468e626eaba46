import { array } from '@gattkit/core/codec/array.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { isNumeric } from '@gattkit/core/codec/traits.ts';
import { namedTypes, parseType } from '@gattkit/core/text/types.ts';
import type { ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly value: Codec | undefined;
  /** What picking no type is called, where that is allowed. */
  readonly none?: string;
  readonly onChange: (type: Codec | undefined) => void;
}

const option = ({ name }: Codec, summary: string): ReactNode => (
  <option key={name} value={name}>{`${name} · ${summary}`}</option>
);

const OPTIONS = (
  <>
    {namedTypes.map(({ codec, summary }) => option(codec, summary))}
    <optgroup label="Big-endian">
      {namedTypes.map(({ codec, bigEndian, summary }) => bigEndian && codec.size !== 1 && option(bigEndian, summary))}
    </optgroup>
    <optgroup label="Lists">
      {namedTypes.map(({ codec }) => isNumeric(codec) && option(array(codec), `list of ${codec.name}`))}
    </optgroup>
  </>
);

export function TypePicker({ label, value, none, onChange }: Props): ReactNode {
  return (
    <select
      className="types"
      aria-label={label}
      value={value?.name ?? ''}
      onChange={({ target }) => onChange(target.value ? parseType(target.value) : undefined)}
    >
      {none !== undefined && <option value="">{none}</option>}
      {OPTIONS}
    </select>
  );
}
