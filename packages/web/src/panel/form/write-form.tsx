import { hasFields } from '@gattkit/core/codec/traits.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { type ReactNode, type SyntheticEvent, useId, useState } from 'react';
import type { Channel } from '../device/channel.ts';
import type { Session } from '../device/session.ts';
import { useModel } from '../model.ts';
import type { Store } from '../saved/store.ts';
import { Basis } from './basis.tsx';
import { ByteStrip } from './byte-strip.tsx';
import { Delivery } from './delivery.tsx';
import { compose } from './draft.ts';
import { FieldControls } from './field.tsx';
import { type FormNode, segmentsOf } from './layout.ts';
import { Outcome, useSending } from './outcome.tsx';
import { PacketBuilder } from './packet-builder.tsx';
import { SaveWrite } from './save-write.tsx';
import { useDraft } from './use-draft.ts';

const TINTS = 6;

interface Props {
  readonly channel: Channel;
  readonly session: Session;
  readonly store: Store;
}

/** The fields, and under them the bytes and Send, which stay in view while the pane scrolls. */
export function WriteForm({ channel, session, store }: Props): ReactNode {
  const formId = useId();
  const { facts, held } = useModel(channel);
  const { draft, change, fill } = useDraft(channel);
  /** Leave to send something doubtful holds for those bytes alone, sent in that way. */
  const [insistedOn, insistOn] = useState<string>();
  const sending = useSending(session);

  const hasForm = facts.types.write !== undefined && facts.types.write.name !== 'bytes';
  const type = hasForm && !draft.building ? facts.types.write : undefined;
  const editable = type !== undefined && type === facts.editableType;
  const follows = editable && (hasFields(type) || draft.filled);
  const start = follows && held?.reading.type === type ? held.bytes : undefined;
  const { nodes, packet } = compose(draft, type, start);
  const segments = nodes.flatMap(segmentsOf).filter(({ node, computed }) => !computed || node.codec.size !== 0);
  const tinted = segments.filter(({ computed }) => !computed).map(({ node }) => node);
  const tint = (node: FormNode): string => (tinted.includes(node) ? `tint-${tinted.indexOf(node) % TINTS}` : '');
  const onEdit = (key: string, text: string): void => change({ texts: { ...draft.texts, [key]: text } });

  const { response, wait } = draft;
  const objection = packet && channel.objection(packet.bytes, { response });
  const forcible = objection !== undefined && packet && !channel.objection(packet.bytes, { response, force: true });
  const offer = JSON.stringify([packet?.values, response]);
  const force = forcible === true && insistedOn === offer;
  const write =
    packet && (!objection || force)
      ? { characteristic: channel.id, values: packet.values, response, force, wait }
      : undefined;

  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (write) sending.send(write);
  };

  return (
    <>
      <section className="card write-card" aria-labelledby="write-title">
        <div className="card-head">
          <h3 id="write-title">Write</h3>
          {editable && hasFields(type) && <Basis channel={channel} filled={start !== undefined} />}
          {editable && (
            <button className="quiet" disabled={!session.connected} onClick={() => void fill()}>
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
      </section>
      <div className="card dock">
        <ByteStrip segments={segments} bytes={packet?.bytes} tint={tint} />
        {objection && (
          <div className="message warn" role="alert">
            <p>{printable(objection)}</p>
            {forcible && (
              <label>
                <input type="checkbox" checked={force} onChange={() => insistOn(force ? undefined : offer)} />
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
      </div>
    </>
  );
}
