import { shortUuid } from '../../att/uuid.ts';
import { formatHex, hexNumber } from '../../bytes/hex.ts';
import { twinsOf } from '../../client/twins.ts';
import type { Named } from '../../profile/catalog.ts';
import type { Exchange, Replay, Target } from './replay.ts';
import { permits } from './tree.ts';
import { block, flow, hexValue, scalar } from './yaml.ts';

/** A scenario that sends the app's very bytes, and expects the device's. `profile` is a path from where it will be. */
export function scenarioText({ name, tree, exchanges, omitted }: Replay, profile?: string): string {
  const steps = exchanges.flatMap((exchange, index) => {
    const { connection, frame } = exchange.access;
    const before = exchanges[index - 1]?.access.connection ?? connection;
    const [first, ...rest] = stepsOf(exchange, (target) => scalar(selectorOf(target, tree)));
    return [
      ...(before === connection ? [] : ['- { reconnect: true }']),
      `- ${first} # frame ${frame}`,
      ...rest.map((step) => `- ${step}`),
    ];
  });
  return [
    '# Saved by "gattkit audit". "gattkit test FILE" repeats what the app did, so read it before you run it on a device.',
    ...[...omitted].map(([reason, count]) => `# Left out: ${count} ${reason}.`),
    'version: 1',
    `device: ${scalar(name)}`,
    ...(profile === undefined ? [] : [`profile: ${scalar(profile)}`]),
    ...block('steps', steps),
    '',
  ].join('\n');
}

/** A capture may show only some services, and `fff1#2` among those could be another characteristic on the device. */
function selectorOf(target: Target, tree: Replay['tree']): string {
  const service = tree.find(({ characteristics }) => characteristics.includes(target));
  if (service === undefined || !target.selector.includes('#')) return target.selector;
  return `${placeOf(service, tree)}/${placeOf(target, service.characteristics)}`;
}

function placeOf(item: Named, all: readonly Named[]): string {
  const twins = twinsOf(all, item);
  return shortUuid(item.uuid) + (twins.length > 1 ? `#${twins.indexOf(item) + 1}` : '');
}

function stepsOf(
  { access: { kind }, target, bytes, refusal, replies }: Exchange,
  nameOf: (target: Target) => string,
): [string, ...string[]] {
  const expectError = refusal !== undefined && hexNumber(refusal, 2);
  if (kind === 'read')
    return [flow({ read: nameOf(target), ...(expectError ? { expectError } : expecting(target, bytes)) })];
  const write = {
    write: nameOf(target),
    value: hexValue(bytes),
    response: kind === 'write-command' && 'false',
    force: !expectError && !permits(target.attribute, kind) && 'true',
    expectError,
  };
  const waits = replies.map((reply) => ({
    wait: nameOf(reply.target),
    ...expecting(reply.target, reply.bytes),
  }));
  const first = expectError ? undefined : waits.shift();
  return [flow({ ...write, ...first }), ...waits.map(flow)];
}

/** A device need not keep to the standard's type, so the bytes of a standard characteristic are not decoded. */
function expecting({ name }: Target, bytes: Uint8Array): Record<string, string | false> {
  return { as: name !== undefined && 'hex', expectBytes: `'${formatHex(bytes)}'` };
}
