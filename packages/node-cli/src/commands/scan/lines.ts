import { printable } from '@gattkit/core/text/printable.ts';
import { groupBy, last, mergeMap, type Observable, takeUntil, takeWhile, timer } from 'rxjs';
import type { Advertisement } from '../../radio/advertisement.ts';
import { describeFields } from '../../terminal/advertisement.ts';

/** A name may come in a later packet than the first. A device without one is listed after this long. */
const NAME_WAIT = 1000;

/** Each device once, as soon as its name is known or seems never to come. */
export function onceEach(advertisements: Observable<Advertisement>): Observable<Advertisement> {
  return advertisements.pipe(
    groupBy(({ id }) => id),
    mergeMap((sightings) =>
      sightings.pipe(
        takeWhile(({ name }) => name === undefined, true),
        takeUntil(timer(NAME_WAIT)),
        last(),
      ),
    ),
  );
}

/** Four columns with tabs between them, for `cut` and `awk`. */
export function scanLine(advertisement: Advertisement): string {
  const { id, rssi, name = '' } = advertisement;
  return [id, rssi, printable(name), describeFields(advertisement)].join('\t');
}
