import type { Codec } from '@gattkit/core/codec/codec.ts';
import { formatDecimal } from '@gattkit/core/codec/decimal.ts';
import { isPadding } from '@gattkit/core/codec/field.ts';

/** What to type for a value of this type. */
export function describeInput(type: Codec | undefined): string {
  const shape = type?.shape;
  switch (shape?.kind) {
    case undefined:
      return 'Choose one with Tab, or give it with the value: u32:7';
    case 'oneOf':
      return `Choose one with Tab, or give it with the value: ${String([...shape.choices.keys()][0])}:…`;
    case 'integer':
      return `${shape.min} to ${shape.max}, in decimal or after 0x`;
    case 'scaled':
      return `${formatDecimal(shape.min)} to ${formatDecimal(shape.max)}, in steps of ${formatDecimal(shape.step)}`;
    case 'enum':
      return `One of ${[...shape.values.keys()].join(', ')}`;
    case 'flags':
      return `none, or any of ${shape.names.filter((name, bit) => name !== `bit${bit}`).join('|')}`;
    case 'struct':
    case 'bitFields':
      return shape.fields.flatMap(({ name, codec }) => (isPadding(codec) ? [] : `${name}=…`)).join(', ');
    case 'array':
      return 'Items with commas between them';
    case 'bytes':
      return 'Hex, such as de ad be ef. For no bytes, hex:';
    case 'string':
      return 'Text, as it stands';
    case 'bool':
      return 'true or false';
    case 'datetime':
      return 'Such as 2030-01-31 14:05:00';
    case 'uuid':
      return '32 hex digits';
    default:
      return 'A number, such as -1.5';
  }
}
