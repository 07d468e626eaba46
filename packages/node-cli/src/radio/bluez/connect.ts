import { setTimeout as sleep } from 'node:timers/promises';
import type { Link } from '@gattkit/core/client/transport.ts';
import { DisconnectedError, messageOf } from '@gattkit/core/errors.ts';
import { filter, firstValueFrom, map, startWith } from 'rxjs';
import type { Attempt } from '../radio.ts';
import { Pairing } from './agent.ts';
import { Bearer, type Daemon } from './bearer.ts';
import { idOf, isForgettable } from './device.ts';
import { bluezLink } from './link.ts';
import { pastBluetoothd } from './refusal.ts';

/** bluetoothd waits two to three seconds before it ends a link. */
const DISCONNECT_TIMEOUT = 6000;

/** Its words for a link that was never established, as is common on a busy band. They changed in 5.62. */
const NOT_ESTABLISHED = /le-connection-abort-by-local|Software caused connection abort/;
const RETRY_PAUSE = 100;

/** A device that has lost its key fails in the same words, every time. */
const TRIES_WITH_A_KEY = 3;

/** Connects to the device at `path`, unless another program has. Only a link that we made is ours to end. */
export async function connect(daemon: Daemon, path: string, attempt: Attempt): Promise<{ link: Link; bearer: Bearer }> {
  const { onLost, signal } = attempt;
  const device = daemon.objects.get(path, 'Device1') ?? {};
  const ours = device.Connected !== true;
  const leave = async (): Promise<void> => {
    if (!ours) return;
    const leaving = disconnect(daemon, path);
    daemon.leaving.add(leaving);
    await leaving.finally(() => daemon.leaving.delete(leaving));
  };
  const pairing = new Pairing(attempt.agent);
  let bearer: Bearer | undefined;
  let giveUp = (): void => undefined;
  const givenUp = new Promise<never>((_, reject) => (giveUp = () => reject(new Error('given up'))));
  signal.addEventListener('abort', giveUp);

  try {
    signal.throwIfAborted();
    return await daemon.agent.during(path, pairing, async () => {
      if (ours) await Promise.race([establish(daemon, path, attempt), givenUp]);
      bearer = new Bearer(daemon, path, pairing);
      const resolved = whenResolved(bearer);
      // A person who is asked to pair may take longer than connecting is allowed. On a link, deadlines wait for them.
      const asked = firstValueFrom(pairing.underWay$.pipe(filter(Boolean)));
      await Promise.race([resolved, asked, bearer.ended, givenUp]);
      if (!device.Connected || bearer.signal.aborted) throw new Error('the link was lost while connecting');
      return { link: bluezLink(bearer, { ours, resolved, onLost, leave }), bearer };
    });
  } catch (error) {
    bearer?.end();
    await leave();
    const id = idOf(device);
    const cause = messageOf(error);
    const advice = cause.startsWith('br-connection')
      ? ` bluetoothd took it for a Bluetooth Classic device; ${pastBluetoothd(path)} does not.`
      : device.Paired
        ? ` If it has lost its key, run "gattkit unpair ${id}".`
        : '';
    throw new DisconnectedError(`Could not connect to ${id} (${cause}).${advice}`);
  } finally {
    signal.removeEventListener('abort', giveUp);
  }
}

/** Has bluetoothd drop all that it knows of a device. */
export function forget({ bus }: Daemon, path: string): Promise<unknown> {
  return bus.call(path.replace(/\/[^/]+$/, ''), 'org.bluez.Adapter1.RemoveDevice', ['o', path]);
}

/** Nothing has been written yet, so trying again is safe. */
async function establish({ bus, objects }: Daemon, path: string, { signal, onSetback }: Attempt): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      await bus.call(path, 'org.bluez.Device1.Connect');
      return;
    } catch (error) {
      const hopeless = objects.get(path, 'Device1')?.Paired === true && tries >= TRIES_WITH_A_KEY;
      if (hopeless || !NOT_ESTABLISHED.test(messageOf(error))) throw error;
      onSetback?.(`bluetoothd could not establish the link (${messageOf(error)}).`);
      await sleep(RETRY_PAUSE, undefined, { signal });
    }
  }
}

/** Never settles if bluetoothd goes first. */
function whenResolved({ daemon: { objects }, path, ended }: Bearer): Promise<void> {
  return new Promise((resolve) => {
    const watch = objects.changes$
      .pipe(
        startWith(undefined),
        map(() => objects.get(path, 'Device1')?.ServicesResolved),
      )
      .subscribe({ next: (resolved) => resolved && resolve(), error: () => undefined });
    void ended.then(() => watch.unsubscribe());
  });
}

/** Also cancels an attempt. It waits for the link's end, or the next command would take it for another program's. */
async function disconnect(daemon: Daemon, path: string): Promise<void> {
  const { bus, objects } = daemon;
  const done = new AbortController();
  const tidy = async (): Promise<void> => {
    const device = objects.get(path, 'Device1');
    // Removing a device ends its link too, and goes on if we have exited by then.
    if (device && isForgettable({ ...device, Connected: false }))
      await forget(daemon, path).catch(() => bus.attempt(path, 'org.bluez.Device1.Disconnect'));
    else await bus.attempt(path, 'org.bluez.Device1.Disconnect');
  };
  await Promise.race([tidy(), sleep(DISCONNECT_TIMEOUT, undefined, done).catch(() => undefined)]);
  done.abort();
}
