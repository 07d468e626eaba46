import { messageOf } from '@gattkit/core/errors.ts';
import { readDescriptors, type ShownDescriptor } from '@gattkit/core/inspect/descriptors.ts';
import { standardDescriptors } from '@gattkit/core/standard/names.ts';
import { standardType } from '@gattkit/core/standard/types.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { type ReactNode, useEffect, useState } from 'react';
import type { Channel } from './channel.ts';
import { readAs } from './reading.ts';

interface Props {
  readonly channel: Channel;
  readonly connected: boolean;
  /** Whether values may be read without a click. */
  readonly unasked: boolean;
}

/** They are read when the characteristic is shown, and again with each new link. */
export function Descriptors({ channel, connected, unasked }: Props): ReactNode {
  const [asked, setAsked] = useState(false);
  const [found, setFound] = useState<readonly ShownDescriptor[] | string>([]);
  const wanted = unasked || asked;
  useEffect(() => {
    if (!wanted || !connected || channel.gone) return;
    readDescriptors(channel.characteristic).then(setFound, (error: unknown) => setFound(messageOf(error)));
  }, [channel, wanted, connected]);

  if (!wanted) {
    return (
      <button className="quiet" disabled={!connected} onClick={() => setAsked(true)}>
        Read its descriptors
      </button>
    );
  }
  if (typeof found === 'string') return <p className="hint">Its descriptors are not known. {printable(found)}</p>;
  if (found.length === 0) return asked && <p className="hint">No descriptors.</p>;
  return (
    <ul className="descriptors" aria-label="Descriptors">
      {found.map(({ uuid, selector, bytes, refusal }) => (
        <li key={selector}>
          {standardDescriptors.titleOf(uuid) ?? 'Descriptor'} <code>{selector}</code>
          {bytes && <samp>{readAs(standardType(uuid), bytes).text || 'empty'}</samp>}
          {refusal && <samp className="bad">{printable(refusal)}</samp>}
        </li>
      ))}
    </ul>
  );
}
