import { shortUuid } from '@gattkit/core/att/uuid.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import type { ReactNode } from 'react';
import { useModel } from '../model.ts';
import type { Channel } from './channel.ts';
import { PropertyMarks } from './properties.tsx';
import { readAs } from './reading.ts';
import type { Session } from './session.ts';

export function ServiceList({ session, onSelect }: { session: Session; onSelect: () => void }): ReactNode {
  const { services, selected, connected } = useModel(session);
  const select = (channel: Channel): void => {
    session.select(channel);
    onSelect();
  };
  return (
    <>
      <div className="pane-head">
        <h2>Services</h2>
        <button className="quiet" disabled={!connected || !services?.length} onClick={() => void session.readAll()}>
          Read all
        </button>
      </div>
      {services?.map(({ uuid, title, channels }, index) => (
        <div className="service" key={index}>
          <h3>
            {printable(title)} <code title={uuid}>{shortUuid(uuid)}</code>
          </h3>
          <ul>
            {channels.map((channel) => (
              <Row key={channel.id} channel={channel} current={channel === selected} onClick={() => select(channel)} />
            ))}
          </ul>
        </div>
      ))}
      {services && <p className="hint">A browser shows only the services that it was told of. Add others in Setup.</p>}
    </>
  );
}

function Row({ channel, current, onClick }: { channel: Channel; current: boolean; onClick: () => void }): ReactNode {
  const { title, latest, problem, subscribed, facts } = useModel(channel);
  const reading = latest && readAs(channel.typeIn(latest.direction), latest.bytes);
  const old = latest !== undefined && channel.isOld(latest);
  return (
    <li>
      <button className="channel" aria-current={current} onClick={onClick}>
        <span className="name">{printable(title)}</span>
        {subscribed && <span className="lamp live" role="img" aria-label="subscribed" />}
        <PropertyMarks properties={facts.info.properties} />
        <code className="id">{shortUuid(facts.info.uuid).slice(0, 8)}</code>
        <code className={problem || reading?.problem ? 'value bad' : old ? 'value old' : 'value'}>
          {old && !problem && 'was '}
          {problem ? 'failed' : reading && (reading.text || 'empty')}
        </code>
      </button>
    </li>
  );
}
