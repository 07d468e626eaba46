import { describeAttError } from '@gattkit/core/att-errors.ts';
import { hexNumber } from '@gattkit/core/bytes/hex.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import type { InspectedCharacteristic, Inspection, Reading } from '@gattkit/core/inspect/inspect.ts';
import { labelOf } from '@gattkit/core/standard/names.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { paint } from '../../terminal/output.ts';
import { untypedText } from '../../terminal/suggestion.ts';
import { tryDecode } from '../../terminal/value-record.ts';

/** A device for people to read, with each characteristic under the name that selects it. */
export function treeLines({ id, name, mtu, services }: Inspection): string[] {
  const title = [name && paint.bold(printable(name)), id, `MTU ${mtu ?? 'not known'}`].filter(Boolean).join('  ');
  return [
    title,
    ...services.flatMap((service) => [
      '',
      paint.bold(labelOf(service)),
      ...service.characteristics.flatMap((characteristic, index, all) => {
        const [first, rest] = index < all.length - 1 ? ['├─ ', '│    '] : ['└─ ', '     '];
        return characteristicLines(characteristic).map((line, row) => paint.dim(row === 0 ? first : rest) + line);
      }),
    ]),
  ];
}

function characteristicLines(characteristic: InspectedCharacteristic): string[] {
  const { label, properties, handle, description, type, descriptors, descriptorsError } = characteristic;
  const { writeType, notifyType, framing } = characteristic;
  const directed = [writeType && `takes ${writeType.name}`, notifyType && `notifies ${notifyType.name}`];
  const facts = [
    type?.name ?? (!writeType && !notifyType && 'type unknown'),
    ...directed,
    framing,
    handle !== undefined && `handle ${hexNumber(handle, 4)}`,
  ];
  const { bytes } = characteristic;
  const value =
    !type && bytes?.length ? paint.green(untypedText(characteristic, 'read', bytes)) : readingText(characteristic);
  return [
    `${paint.cyan(label)}  ${properties.join(', ')}  ${paint.dim(facts.filter(Boolean).join(', '))}`,
    description && paint.dim(printable(description)),
    value && `= ${value}`,
    ...descriptors.map((descriptor) => `${paint.dim(`${labelOf(descriptor)} =`)} ${readingText(descriptor)}`),
    descriptorsError && paint.red(printable(descriptorsError.message)),
  ].flatMap((line) => line || []);
}

function readingText({ type, bytes, error }: Reading): string {
  if (error instanceof RefusedError && error.attCode !== undefined)
    return paint.red(`refused: ${describeAttError(error.attCode)}`);
  if (error) return paint.red(`not read: ${printable(error.message)}`);
  if (bytes === undefined) return '';
  const decoded = tryDecode(type, bytes);
  const text = decoded.text === '' ? paint.dim('(empty)') : paint.green(decoded.text);
  return decoded.error ? `${text}  ${paint.red(`does not decode: ${printable(decoded.error.message)}`)}` : text;
}
