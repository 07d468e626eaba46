import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import type { ReactNode } from 'react';
import type { Session } from '../device/session.ts';
import { encodeValues } from '../device/write.ts';
import { Outcome, useSending } from '../form/outcome.tsx';
import { useModel } from '../model.ts';
import { IconButton } from '../shell/icon.tsx';
import type { SavedWrite } from './state.ts';
import { sameWrite, type Store } from './store.ts';

/** Only those of this device are offered, since another may mean something else by the same UUID. */
export function SavedWrites({ store, session }: { store: Store; session: Session }): ReactNode {
  const writes = useModel(store).state.writes.filter(({ device }) => device === (session.device.name ?? ''));
  const sending = useSending(useModel(session));
  const remove = (write: SavedWrite): void => {
    if (!confirm(`Remove "${printable(write.label)}"?`)) return;
    store.update((state) => ({ writes: state.writes.filter((other) => !sameWrite(other, write)) }));
  };

  return (
    <section className="block" aria-labelledby="saved-title">
      <h2 id="saved-title">Saved writes</h2>
      {writes.length === 0 && <p className="hint">Save a write, and it becomes a button here.</p>}
      <ul className="saved">
        {writes.map((write, index) => (
          <li key={index}>
            <button className="key" disabled={!session.connected} onClick={() => sending.send(write)}>
              <strong>{printable(write.label)}</strong>
              <code>
                {printable(session.channel(write.characteristic)?.title ?? write.characteristic)} ←{' '}
                {formatHex(encodeValues(write.values).bytes)}
              </code>
            </button>
            <IconButton icon="cross" label={`Remove ${printable(write.label)}`} onClick={() => remove(write)} />
          </li>
        ))}
      </ul>
      <Outcome sending={sending} />
    </section>
  );
}
