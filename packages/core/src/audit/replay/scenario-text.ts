import { formatHex, hexNumber } from '../../bytes/hex.ts';
import type { Exchange, Replay, Target } from './replay.ts';
import { permits } from './tree.ts';
import { block, flow, hexValue, scalar } from './yaml.ts';

/** A scenario that sends the app's very bytes, and expects the device's. `profile` is a path from where it will be. */
export function scenarioText({ name, exchanges, omitted }: Replay, profile?: string): string {
  const steps = exchanges.flatMap((exchange, index) => {
    const { connection, frame } = exchange.access;
    const before = exchanges[index - 1]?.access.connection ?? connection;
    const [first, ...rest] = stepsOf(exchange);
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

function stepsOf({ access: { kind }, target, bytes, refusal, replies }: Exchange): [string, ...string[]] {
  const expectError = refusal !== undefined && hexNumber(refusal, 2);
  if (kind === 'read')
    return [flow({ read: scalar(target.selector), ...(expectError ? { expectError } : expecting(target, bytes)) })];
  const write = {
    write: scalar(target.selector),
    value: hexValue(bytes),
    response: kind === 'write-command' && 'false',
    force: !expectError && !permits(target.attribute, kind) && 'true',
    expectError,
  };
  const waits = replies.map((reply) => ({
    wait: scalar(reply.target.selector),
    ...expecting(reply.target, reply.bytes),
  }));
  const first = expectError ? undefined : waits.shift();
  return [flow({ ...write, ...first }), ...waits.map(flow)];
}

/** A device need not keep to the standard's type, so the bytes of a standard characteristic are not decoded. */
function expecting({ name }: Target, bytes: Uint8Array): Record<string, string | false> {
  return { as: name !== undefined && 'hex', expectBytes: `'${formatHex(bytes)}'` };
}
