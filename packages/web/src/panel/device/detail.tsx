import { NOTIFYING } from '@gattkit/core/att/properties.ts';
import { shortUuid } from '@gattkit/core/att/uuid.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import type { ReactNode } from 'react';
import type { Bench } from '../bench.ts';
import { WriteForm } from '../form/write-form.tsx';
import { useModel } from '../model.ts';
import { Setup } from '../shell/setup.tsx';
import { Descriptors } from './descriptors.tsx';
import { PropertyTags } from './properties.tsx';
import type { Session } from './session.ts';
import { ValueCard } from './value-card.tsx';

/** The selected characteristic: what it is, its value, and the form that writes to it. */
export function Detail({ bench, session }: { bench: Bench; session: Session }): ReactNode {
  const { selected: channel, services, connected } = useModel(session);
  if (services === undefined) return <Unlisted bench={bench} />;
  if (channel === undefined) return <NoServices bench={bench} />;
  const { uuid, description, properties } = channel.facts.info;
  return (
    <div className="detail" key={channel.id}>
      <div className="detail-head">
        <h2>{printable(channel.title)}</h2>
        {channel.title !== shortUuid(uuid) && <code title={uuid}>{shortUuid(uuid)}</code>}
        <PropertyTags properties={properties} />
        {description && <p className="hint">{description}</p>}
        <Descriptors channel={channel} connected={connected} unasked={bench.store.state.readOnConnect} />
        {channel.gone && <p className="hint">The device has changed its services, and no longer has this one.</p>}
      </div>
      {channel.can('read', ...NOTIFYING) && <ValueCard channel={channel} connected={connected} />}
      {channel.can('write', 'writeWithoutResponse') && (
        <WriteForm channel={channel} session={session} store={bench.store} />
      )}
    </div>
  );
}

function Unlisted({ bench }: { bench: Bench }): ReactNode {
  return (
    <div className="detail">
      {useModel(bench).connecting ? (
        <p className="hint">Listing the services…</p>
      ) : (
        <button onClick={() => void bench.reconnect()}>List the services again</button>
      )}
    </div>
  );
}

function NoServices({ bench }: { bench: Bench }): ReactNode {
  return (
    <div className="detail">
      <h2>No service is visible</h2>
      <p>
        A browser shows a page only the services that it named before the chooser opened, and never those on its
        blocklist, such as HID. This device has none of the standard ones, and none that you named. Load its profile or
        add its service UUIDs, which <code>gattkit inspect</code> lists, and choose it again.
      </p>
      <Setup bench={bench} />
      <button className="primary" onClick={() => void bench.choose()}>
        Choose it again
      </button>
    </div>
  );
}
