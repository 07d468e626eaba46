import type { Uuid } from '@gattkit/core/att/uuid.ts';
import type { Link, RemoteCharacteristic, RemoteService } from '@gattkit/core/client/transport.ts';
import { DisconnectedError } from '@gattkit/core/errors.ts';
import { map } from 'rxjs';
import type { Bearer } from './bearer.ts';
import { HciCharacteristic } from './characteristic.ts';
import { ServiceCache } from './discovery/cache.ts';
import { ChangeWatch, overlap } from './discovery/change-watch.ts';
import { Finder } from './discovery/finder.ts';
import type { FoundService } from './discovery/services.ts';

/** Negotiates the MTU on a new connection to the device `id`, and makes it a link. */
export async function hciLink(
  id: string,
  bearer: Bearer,
  onLost: (reason: string) => void,
  signal: AbortSignal,
): Promise<Link> {
  const giveUp = (): void => void bearer.disconnect();
  if (signal.aborted) giveUp();
  signal.addEventListener('abort', giveUp);
  const reason = await Promise.race([bearer.exchangeMtu(), bearer.ended]);
  signal.removeEventListener('abort', giveUp);
  if (typeof reason === 'string')
    throw new DisconnectedError(`The link to ${bearer.address} was lost (${reason}) while connecting.`);

  const watch = new ChangeWatch(bearer);
  const finder = new Finder(bearer, watch, new ServiceCache(id));
  const remotesOf = remotes(bearer, watch);
  let closing = false;
  // An answer may come in one burst with the link's end, as from a device that restarts. Its caller hears first.
  void bearer.ended.then((why) => setImmediate(() => closing || onLost(why)));
  const discover = (wanted?: readonly Uuid[]): Promise<RemoteService[]> =>
    bearer.security.alongside(() => watch.noticing(async () => remotesOf(await finder.find(wanted))));
  return {
    mtu: bearer.mtu,
    pairing$: bearer.security.pairing$,
    changes$: watch.changes.pipe(
      map(({ range, crossed }) => ({
        affects: (each: RemoteCharacteristic) => each instanceof HciCharacteristic && overlap(each.found, range),
        crossed,
      })),
    ),
    discover,
    discoverOnly: discover,
    confirm: (each) =>
      bearer.security.alongside(() => finder.confirm(each instanceof HciCharacteristic ? each.found : undefined)),
    catchUp: () => bearer.roundTrip(),
    flush: () => bearer.outbox.flush(),
    close() {
      closing = true;
      return bearer.disconnect();
    },
  };
}

/** Gives the same object as the last time for a characteristic that is still in its place. */
function remotes(bearer: Bearer, watch: ChangeWatch): (services: readonly FoundService[]) => RemoteService[] {
  let known = new Map<string, HciCharacteristic>();
  return (services) => {
    const before = known;
    known = new Map();
    return services.map(({ uuid, secondary, characteristics }) => ({
      uuid,
      secondary,
      characteristics: characteristics.map((found) => {
        const place = [uuid, found.uuid, found.handle, ...found.properties].join();
        const remote = before.get(place) ?? new HciCharacteristic(bearer, watch, found);
        remote.found = found;
        known.set(place, remote);
        return remote;
      }),
    }));
  };
}
