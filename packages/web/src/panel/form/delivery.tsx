import { NOTIFYING } from '@gattkit/core/att/properties.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import type { ReactNode } from 'react';
import type { Channel } from '../device/channel.ts';
import type { Draft } from './draft.ts';

interface Props {
  readonly channel: Channel;
  readonly channels: readonly Channel[];
  readonly draft: Draft;
  readonly onChange: (change: Partial<Draft>) => void;
}

/** How a write goes out, and what answers it. */
export function Delivery({ channel, channels, draft, onChange }: Props): ReactNode {
  const sources = channels.filter((other) => other.can(...NOTIFYING));
  return (
    <>
      <select
        aria-label="Kind of write"
        value={String(draft.response)}
        onChange={({ target }) => onChange({ response: target.value === 'true' })}
      >
        {channel.can('write') && <option value="true">With response</option>}
        {channel.can('writeWithoutResponse') && <option value="false">Without response</option>}
      </select>
      {sources.length > 0 && (
        <select
          aria-label="Wait for a reply"
          value={draft.wait ?? ''}
          onChange={({ target }) => onChange({ wait: target.value || undefined })}
        >
          <option value="">Wait for no reply</option>
          {sources.map(({ id, title }) => (
            <option key={id} value={id}>{`Wait for ${printable(title)}`}</option>
          ))}
        </select>
      )}
    </>
  );
}
