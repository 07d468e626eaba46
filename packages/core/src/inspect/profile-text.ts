import { CLIENT_CONFIGURATION } from '../att/opcodes.ts';
import { DATABASE_HASH } from '../att/service-changed.ts';
import { shortUuid, type Uuid } from '../att/uuid.ts';
import { byteCount, sameBytes } from '../bytes/bytes.ts';
import { formatHex, hexNumber } from '../bytes/hex.ts';
import type { Codec } from '../codec/codec.ts';
import { allowsLength } from '../codec/lengths.ts';
import { GattkitError, RefusedError } from '../errors.ts';
import { tryParseAddress } from '../hci/address.ts';
import { declaredType } from '../profile/declared-type.ts';
import { standardCharacteristics, standardServices } from '../standard/names.ts';
import { encodeText } from '../text/encode.ts';
import { formatValue } from '../text/format.ts';
import { printable, printableJson } from '../text/printable.ts';
import type { TextTree } from '../text/syntax.ts';
import type { InspectedCharacteristic, InspectedService, Inspection, Reading } from './inspect.ts';
import { typeTree } from './type-tree.ts';

/**
 * A profile, in YAML, from which the simulator serves the same tree, values and refused reads. What could not be
 * learned is marked in a comment, and never guessed.
 */
export function profileText({ id, name, mtu, services }: Inspection): string {
  const address = tryParseAddress(id);
  const faults = services.flatMap(({ characteristics }) => characteristics.flatMap(faultOf));
  const simulation = [...entry('address', address), ...entry('mtu', mtu?.toString()), ...list('faults', faults)];
  return [
    '# Saved by "gattkit inspect". "gattkit sim --profile FILE" plays this device.',
    'version: 1',
    ...entry('name', name || id),
    ...(services.length > 0 ? list('services', services.map(serviceLines)) : entry('services', [])),
    ...(simulation.length > 0 ? ['sim:', ...simulation.map((line) => `  ${line}`)] : []),
    '',
  ].join('\n');
}

function serviceLines({ uuid, name, characteristics }: InspectedService): string[] {
  return [
    ...identity(uuid, name, standardServices.nameOf(uuid)),
    ...(characteristics.length > 0
      ? list('characteristics', characteristics.map(characteristicLines))
      : entry('characteristics', [])),
  ];
}

function characteristicLines(characteristic: InspectedCharacteristic): string[] {
  const { uuid, name, description, properties, writeType, notifyType, framing, descriptorsError } = characteristic;
  // The simulator adds this one by itself, and its value belongs to a connection.
  const descriptors = characteristic.descriptors.filter((each) => each.uuid !== CLIENT_CONFIGURATION);
  const implied = declaredType({
    uuid,
    descriptors: descriptors.map((each) => ({ ...each, value: each.bytes })),
  });
  const { type, lines } = typeLines(characteristic, implied);
  return [
    ...identity(uuid, name, standardCharacteristics.nameOf(uuid)),
    ...entry('description', description),
    ...entry('properties', properties),
    ...lines,
    ...entry('writeType', writeType && typeTree(writeType)),
    ...entry('notifyType', notifyType && typeTree(notifyType)),
    ...entry('framing', framing),
    ...(uuid === DATABASE_HASH
      ? [comment('value: the simulator works it out')]
      : valueLines({ ...characteristic, type })),
    ...list(
      'descriptors',
      descriptors.map((each) => [...identity(each.uuid, each.name, each.name), ...valueLines(each)]),
    ),
    ...(descriptorsError ? [comment(`descriptors: not listed. ${descriptorsError.message}`)] : []),
  ];
}

/** A standard name follows from the UUID, so it is only a comment. */
function identity(uuid: Uuid, name: string | undefined, standardName: string | undefined): string[] {
  const line = `uuid: ${flow(shortUuid(uuid))}`;
  return name !== undefined && name === standardName ? [`${line} ${comment(name)}`] : [...entry('name', name), line];
}

/** `implied` is the type that the saved UUID and descriptors give. Returns the one that will hold in the profile. */
function typeLines({ type, bytes }: Reading, implied: Codec | undefined): { type: Codec | undefined; lines: string[] } {
  if (type === undefined) return { type: implied, lines: [comment('type: unknown')] };
  const tree = typeTree(type);
  if (implied && flow(tree) === flow(typeTree(implied))) return { type, lines: [] };
  if (bytes === undefined || allowsLength(type, bytes.length)) return { type, lines: entry('type', tree) };
  return {
    type: implied,
    lines: [comment(`type: unknown. It held ${byteCount(bytes.length)}, which is no ${type.name}.`)],
  };
}

function valueLines({ type, bytes, error }: Reading): string[] {
  if (error) return [comment(`value: not read. ${error.message}`)];
  return entry('value', bytes && ((type && exactText(type, bytes)) ?? `hex:${formatHex(bytes)}`));
}

/** The value as people would write it, if that gives these very bytes back. */
function exactText(type: Codec, bytes: Uint8Array): string | undefined {
  try {
    const text = formatValue(type, type.decode(bytes));
    return sameBytes(encodeText([text], type).bytes, bytes) ? text : undefined;
  } catch (error) {
    if (error instanceof GattkitError) return undefined;
    throw error;
  }
}

function faultOf({ selector, error }: InspectedCharacteristic): string[][] {
  if (!(error instanceof RefusedError && error.attCode)) return [];
  return [[flow({ do: 'refuse', on: 'read', characteristic: selector, code: hexNumber(error.attCode, 2) })]];
}

/** A long map gets a line for each member. */
function entry(key: string, value: TextTree | undefined): string[] {
  if (value === undefined) return [];
  const line = `${flow(key)}: ${flow(value)}`;
  if (line.length <= 80 || typeof value === 'string' || Array.isArray(value)) return [line];
  return [`${flow(key)}:`, ...Object.entries(value).flatMap((member) => entry(...member).map((inner) => `  ${inner}`))];
}

function list(key: string, items: readonly (readonly string[])[]): string[] {
  const lines = items.flatMap((item) => item.map((line, index) => `  ${index === 0 ? '-' : ' '} ${line}`));
  return lines.length === 0 ? [] : [`${key}:`, ...lines];
}

function comment(text: string): string {
  return `# ${printable(text)}`;
}

/** On one line. Any text but the plainest is quoted as in JSON, which YAML includes. */
function flow(tree: TextTree): string {
  if (typeof tree === 'string') return /^-?\w([\w .%-]*[\w.%])?$/.test(tree) ? tree : printableJson(tree);
  if (Array.isArray(tree)) return `[${tree.map(flow).join(', ')}]`;
  const members = Object.entries(tree).map(([key, value]) => `${flow(key)}: ${flow(value)}`);
  return `{ ${members.join(', ')} }`;
}
