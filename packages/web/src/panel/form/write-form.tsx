import type { Codec } from '@gattkit/core/codec/codec.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { type ReactNode, type SyntheticEvent, useId, useState } from 'react';
import type { Channel } from '../device/channel.ts';
import { readAs } from '../device/reading.ts';
import type { Session } from '../device/session.ts';
import type { Store } from '../saved/store.ts';
import { ByteStrip } from './byte-strip.tsx';
import { Delivery } from './delivery.tsx';
import { compose, type Draft, firstDraft, ROOT } from './draft.ts';
import { FieldControls } from './field.tsx';
import { draftsOf, type FormNode, segmentsOf } from './layout.ts';
import { Outcome, useSending } from './outcome.tsx';
import { PacketBuilder } from './packet-builder.tsx';
import { SaveWrite } from './save-write.tsx';

const TINTS = 6;

/** A form keeps what was typed while another characteristic is shown. */
const kept = new WeakMap<Channel, Draft>();

export function WriteForm({
  channel,
  session,
  store,
}: {
  channel: Channel;
  session: Session;
  store: Store;
}): ReactNode {
  const formId = useId();
  const [draft, setDraft] = useState(kept.get(channel) ?? firstDraft(channel.can('write')));
  const [insisting, setInsisting] = useState(false);
  const sending = useSending(session);
  const change = (changes: Partial<Draft>): void => {
    const next = { ...draft, ...changes };
    kept.set(channel, next);
    setDraft(next);
    // Leave to send something doubtful holds for those bytes alone.
    setInsisting(false);
  };

  const { read: readType, write: knownType } = channel.facts.types;
  const hasForm = knownType !== undefined && knownType.name !== 'bytes';
  const type = hasForm && !draft.building ? knownType : undefined;
  const { nodes, packet } = compose(draft, type);
  const segments = nodes.flatMap(segmentsOf);
  const tinted = segments.map(({ node }) => node);
  const tint = (node: FormNode): string => (tinted.includes(node) ? `tint-${tinted.indexOf(node) % TINTS}` : '');
  const onEdit = (key: string, text: string): void => change({ texts: { ...draft.texts, [key]: text } });

  const { response, wait } = draft;
  const objection = packet && channel.objection(packet.bytes, { response });
  const forcible = objection !== undefined && packet && !channel.objection(packet.bytes, { response, force: true });
  const force = forcible === true && insisting;
  const write =
    packet && (!objection || force)
      ? { characteristic: channel.id, values: packet.values, response, force, wait }
      : undefined;

  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (write) sending.send(write);
  };
  const fill = async (own: Codec): Promise<void> => {
    await channel.read();
    const reading = channel.problem || !channel.latest ? undefined : readAs(own, channel.latest.bytes);
    if (reading && !reading.problem) change({ texts: { ...draft.texts, ...draftsOf(own, ROOT, reading.value) } });
  };

  return (
    <section className="card" aria-labelledby="write-title">
      <div className="card-head">
        <h3 id="write-title">Write</h3>
        {type && type === readType && channel.can('read') && (
          <button className="quiet" disabled={!session.connected} onClick={() => void fill(type)}>
            Fill from device
          </button>
        )}
        {hasForm && (
          <button className="quiet" onClick={() => change({ building: !draft.building })}>
            {draft.building ? 'Use its own type' : 'Build a packet'}
          </button>
        )}
      </div>
      <form id={formId} className="fields" onSubmit={submit}>
        {type ? (
          nodes.map((node) => <FieldControls key={node.key} node={node} onEdit={onEdit} tint={tint} />)
        ) : (
          <PacketBuilder
            parts={draft.parts}
            nodes={nodes}
            onEdit={onEdit}
            tint={tint}
            onChange={(parts) => change({ parts })}
          />
        )}
      </form>
      <ByteStrip segments={segments} bytes={packet?.bytes} tint={tint} />
      {objection && (
        <div className="message warn" role="alert">
          <p>{printable(objection)}</p>
          {forcible && (
            <label>
              <input type="checkbox" checked={insisting} onChange={({ target }) => setInsisting(target.checked)} />
              Send it anyway
            </label>
          )}
        </div>
      )}
      <div className="row actions">
        <Delivery channel={channel} channels={session.channels} draft={draft} onChange={change} />
        <SaveWrite store={store} device={session.device.name ?? ''} write={write} />
        <button className="primary" form={formId} disabled={!write || !session.connected}>
          Send
        </button>
      </div>
      <Outcome sending={sending} />
    </section>
  );
}
