import { CLIENT_CONFIGURATION } from '../../att/opcodes.ts';
import { shortUuid } from '../../att/uuid.ts';
import { formatHex, hexNumber } from '../../bytes/hex.ts';
import { type CatalogService, entriesOf, type Named } from '../../profile/catalog.ts';
import type { Exchange, Replay, Target } from './replay.ts';
import { type Shown, UNKNOWN_SERVICE } from './tree.ts';
import { block, flow, hexValue, item, scalar } from './yaml.ts';

/** A profile with no types, from which the simulator answers each read and write as the device did. */
export function profileText({ name, address, mtu, tree, exchanges }: Replay): string {
  const faults = entriesOf(tree).flatMap((target) => faultOf(target, exchanges));
  return [
    '# Saved by "gattkit audit". "gattkit sim --profile FILE" plays this device.',
    '# A capture shows no types, so fill them in as you learn them.',
    'version: 1',
    `name: ${scalar(name)}`,
    ...block(
      'services',
      tree.flatMap((service) => item(serviceLines(service, exchanges))),
    ),
    ...block('sim', [
      ...(address === undefined ? [] : [`address: ${scalar(address)}`]),
      ...(mtu === undefined ? [] : [`mtu: ${mtu}`]),
      ...block('faults', faults),
    ]),
    '',
  ].join('\n');
}

function serviceLines(service: CatalogService<Shown>, exchanges: readonly Exchange[]): string[] {
  const lines = service.characteristics.flatMap((target) => item(characteristicLines(target, exchanges)));
  return [
    uuidLine(service.uuid === UNKNOWN_SERVICE ? { ...service, name: 'not in the capture' } : service),
    ...(lines.length > 0 ? block('characteristics', lines) : ['characteristics: []']),
  ];
}

function characteristicLines(target: Target, exchanges: readonly Exchange[]): string[] {
  const { ownName, properties, descriptors } = target.attribute;
  const own = exchanges.filter((each) => each.target === target);
  const reads = own.filter(({ access, refusal }) => access.kind === 'read' && refusal === undefined);
  const writes = own.filter(({ access }) => access.kind !== 'read');
  const values = reads.map(({ bytes }) => hexValue(bytes));
  // A value stays only until something is written or notified.
  const steady = new Set(values).size === 1 && writes.length === 0 && !isNotified(target, exchanges);
  return [
    ...(ownName === undefined ? [] : [`name: ${scalar(ownName)}`]),
    uuidLine(target),
    `properties: [${properties.join(', ')}]`,
    ...values.slice(0, 1).map((value) => `value: ${value}`),
    ...block(
      'descriptors',
      // The simulator adds this one by itself.
      descriptors.flatMap((uuid) => (uuid === CLIENT_CONFIGURATION ? [] : `- uuid: ${shortUuid(uuid)}`)),
    ),
    ...block('sim', [
      ...block('reads', steady ? [] : once(values).map((value) => `- ${value}`)),
      ...block('answers', answerLines(writes)),
    ]),
  ];
}

/** Bytes that were answered in several ways have a line for each time, since the simulator takes them in turn. */
function answerLines(writes: readonly Exchange[]): string[] {
  const byValue = new Map<string, Exchange[]>();
  for (const write of writes) {
    const key = formatHex(write.bytes);
    if (!byValue.get(key)?.push(write)) byValue.set(key, [write]);
  }
  return [...byValue.values()]
    .filter((same) => same.some(({ refusal, replies }) => refusal !== undefined || replies.length > 0))
    .flatMap((same) => once(same.map(answerLine)));
}

function answerLine({ bytes, refusal, replies }: Exchange): string {
  const notify = replies.map((reply) => flow({ on: scalar(reply.target.selector), value: hexValue(reply.bytes) }));
  return `- ${flow({
    to: hexValue(bytes),
    refuse: refusal !== undefined && hexNumber(refusal, 2),
    notify: notify.length > 0 && `[${notify.join(', ')}]`,
  })}`;
}

function faultOf(target: Target, exchanges: readonly Exchange[]): string[] {
  const refusal = exchanges.find((each) => each.target === target && each.access.kind === 'read')?.refusal;
  if (refusal === undefined) return [];
  const characteristic = scalar(target.selector);
  return [`- ${flow({ do: 'refuse', on: 'read', characteristic, code: hexNumber(refusal, 2) })}`];
}

function isNotified(target: Target, exchanges: readonly Exchange[]): boolean {
  return exchanges.some(({ replies }) => replies.some((reply) => reply.target === target));
}

/** A standard name follows from the UUID, so it is only a comment. */
function uuidLine({ uuid, name }: Named): string {
  return `uuid: ${shortUuid(uuid)}${name === undefined ? '' : ` # ${name}`}`;
}

/** Only the first, if they are all the same. */
function once(lines: readonly string[]): readonly string[] {
  return new Set(lines).size === 1 ? lines.slice(0, 1) : lines;
}
