import { NOTIFYING } from '@gattkit/core/att/properties.ts';
import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { clockTime } from '@gattkit/core/text/clock.ts';
import { formatFields } from '@gattkit/core/text/format.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import type { ReactNode } from 'react';
import { TypePicker } from '../form/type-picker.tsx';
import { useModel } from '../model.ts';
import { Plot } from '../plot/plot.tsx';
import type { Channel } from './channel.ts';
import { readAs, type Reading } from './reading.ts';

export function ValueCard({ channel, connected }: { channel: Channel; connected: boolean }): ReactNode {
  const { latest, chosenType, subscribed, samples, facts } = useModel(channel);
  const reading = latest && readAs(channel.typeIn(latest.direction), latest.bytes);
  const problem = channel.problem ?? reading?.problem?.message;
  const old = latest !== undefined && channel.isOld(latest);
  return (
    <section className="card value-card" aria-labelledby="value-title">
      <div className="card-head">
        <h3 id="value-title">Value</h3>
        <TypePicker
          label="Show as"
          value={chosenType}
          none={(facts.types.read ?? facts.types.notify) ? 'Its own type' : 'Show as…'}
          onChange={(chosen) => channel.showAs(chosen)}
        />
        {channel.can('read') && (
          <button disabled={!connected} onClick={() => void channel.read()}>
            Read
          </button>
        )}
        {channel.can(...NOTIFYING) && (
          <button disabled={!connected && !subscribed} onClick={() => channel.toggleSubscription()}>
            <span className={subscribed ? 'lamp live' : 'lamp'} />
            {subscribed ? 'Unsubscribe' : 'Subscribe'}
          </button>
        )}
      </div>
      <div className={old ? 'readout old' : 'readout'}>
        {reading ? <Figures reading={reading} /> : <p className="hint">No value yet.</p>}
        {latest && (
          <code className="raw">
            {reading?.type && `${formatHex(latest.bytes)} · `}
            {byteCount(latest.bytes.length)} · {clockTime(latest.time).slice(0, 8)}
            {old && <mark>before the write</mark>}
          </code>
        )}
      </div>
      {problem && (
        <p className="message bad" role="alert">
          {printable(problem)}
        </p>
      )}
      {samples.size > 0 && <Plot samples={samples.last()} total={samples.size + samples.dropped} />}
    </section>
  );
}

function Figures({ reading: { type, value, text } }: { reading: Reading }): ReactNode {
  if (text === '') return <p className="hint">The value is empty.</p>;
  const fields = type ? formatFields(type, value) : [];
  if (fields.length === 0) return <p className={text.length > 24 ? 'figure long' : 'figure'}>{text}</p>;
  return (
    <dl>
      {fields.map((field) => (
        <div key={field.name}>
          <dt>{field.name}</dt>
          <dd>{printable(field.text)}</dd>
        </div>
      ))}
    </dl>
  );
}
