import { Observable } from 'rxjs';
import type { Adapter, AdapterOptions } from './adapter.ts';
import type { Advertisement } from './advertisement.ts';
import { lease } from './lease.ts';

/** Holds the adapter and scans for as long as it is subscribed to. */
export function scanOver(choose: () => Promise<Adapter>, { onPacket }: AdapterOptions): Observable<Advertisement> {
  return new Observable((subscriber) => {
    const stop = new AbortController();
    choose()
      .then((adapter) => lease(adapter, { onPacket, signal: stop.signal }))
      .then(({ radio, tap, release }) => {
        tap?.survey();
        if (!subscriber.closed) radio.advertisements$.subscribe(subscriber);
        subscriber.add(release);
      })
      .catch((error: unknown) => subscriber.error(error));
    return () => stop.abort();
  });
}
