import { setTimeout as sleep } from 'node:timers/promises';
import type { Link } from '@gattkit/core/client/transport.ts';
import { DisconnectedError, messageOf } from '@gattkit/core/errors.ts';
import { filter, first, firstValueFrom, fromEvent, startWith, takeUntil } from 'rxjs';
import type { Attempt } from '../radio.ts';
import { Pairing } from './agent.ts';
import { Bearer, type Daemon } from './bearer.ts';
import type { Copy } from './copy.ts';
import { type DeviceProperties, idOf } from './device.ts';
import { leave } from './leave.ts';
import { bluezLink } from './link.ts';
import { pastBluetoothd } from './refusal.ts';

/**
 * Its words for a link that was never established, as is common on a busy band. They changed in 5.62. It says `br-` of
 * an LE link too, if that has ended before it could be used.
 */
const NOT_ESTABLISHED = /le-connection-abort-by-local|br-connection-canceled|Software caused connection abort/;
const ANOTHERS_ATTEMPT = /in progress/i;
const RETRY_PAUSE = 100;

/** A device that has lost its key, or hangs up on every caller, looks the same as a busy band, every time. */
const TRIES_IN_DOUBT = 3;

export interface Connected {
  readonly link: Link;
  readonly bearer: Bearer;
}

/** Connects to the device at `path`, unless another program has. Only a link that we made is ours to end. */
export async function connect(daemon: Daemon, path: string, copy: Copy, attempt: Attempt): Promise<Connected> {
  const { onLost, signal } = attempt;
  const device = daemon.objects.get(path, 'Device1') ?? {};
  const ours = (): boolean => daemon.ours.has(path);
  if (!device.Connected) daemon.ours.add(path);
  const pairing = new Pairing(attempt.agent);
  let bearer: Bearer | undefined;
  let giveUp = (): void => undefined;
  const givenUp = new Promise<never>((_, reject) => (giveUp = () => reject(new Error('given up'))));
  signal.addEventListener('abort', giveUp);

  try {
    signal.throwIfAborted();
    return await daemon.agent.during(path, pairing, async () => {
      for (let tries = 1; ; tries++) {
        if (ours()) await Promise.race([establish(daemon, path, attempt), givenUp]);
        bearer = new Bearer(daemon, path, pairing);
        const resolved = resolve(bearer, copy);
        // A person who is asked to pair may take longer than connecting is allowed. On a link, deadlines wait for them.
        const asked = firstValueFrom(pairing.underWay$.pipe(filter(Boolean)));
        await Promise.race([resolved, asked, bearer.ended, givenUp]);
        if (device.Connected && !bearer.signal.aborted) {
          return { link: bluezLink(bearer, { ours: ours(), resolved, copy, onLost }), bearer };
        }
        bearer.end();
        if (!ours() || pairing.unproven || tries >= TRIES_IN_DOUBT)
          throw new Error('the link was lost while connecting');
      }
    });
  } catch (error) {
    bearer?.end();
    await leave(daemon, path);
    const cause = messageOf(error);
    throw new DisconnectedError(`Could not connect to ${idOf(device)} (${cause}).${advice(cause, path, device)}`);
  } finally {
    signal.removeEventListener('abort', giveUp);
  }
}

async function resolve(bearer: Bearer, copy: Copy): Promise<void> {
  await when(bearer.daemon, bearer.path, 'ServicesResolved', bearer.signal);
  await Promise.all([copy.check(bearer), bearer.learnMtu()]);
}

function advice(cause: string, path: string, device: DeviceProperties): string {
  if (cause.startsWith('br-connection') && !NOT_ESTABLISHED.test(cause))
    return ` bluetoothd took it for a Bluetooth Classic device; ${pastBluetoothd(path)} does not.`;
  return device.Paired ? ` If it has lost its key, run "gattkit unpair ${idOf(device)}".` : '';
}

/** Nothing has been written yet, so trying again is safe. */
async function establish(daemon: Daemon, path: string, { signal, onSetback }: Attempt): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      await daemon.bus.call(path, 'org.bluez.Device1.Connect');
      return;
    } catch (error) {
      if (ANOTHERS_ATTEMPT.test(messageOf(error))) break;
      const hopeless = daemon.objects.get(path, 'Device1')?.Paired === true && tries >= TRIES_IN_DOUBT;
      if (hopeless || !NOT_ESTABLISHED.test(messageOf(error))) throw error;
      onSetback?.(`bluetoothd could not establish the link (${messageOf(error)}).`);
      await sleep(RETRY_PAUSE, undefined, { signal });
    }
  }
  daemon.ours.delete(path);
  onSetback?.('Another program was already trying to connect to it.');
  await when(daemon, path, 'Connected', signal);
}

/** Resolves once the device has that state. Never settles if `signal` fires, or bluetoothd goes, first. */
function when(
  { objects }: Daemon,
  path: string,
  state: 'Connected' | 'ServicesResolved',
  signal: AbortSignal,
): Promise<void> {
  return new Promise((resolve) => {
    objects.changes$
      .pipe(
        startWith(undefined),
        first(() => objects.get(path, 'Device1')?.[state] === true),
        takeUntil(fromEvent(signal, 'abort')),
      )
      .subscribe({ next: () => resolve(), error: () => undefined });
  });
}
