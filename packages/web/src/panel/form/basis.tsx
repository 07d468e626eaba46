import { clockTime } from '@gattkit/core/text/clock.ts';
import type { ReactNode } from 'react';
import type { Channel } from '../device/channel.ts';

/** Says where the fields that nobody has touched come from, since Send writes them too. */
export function Basis({ channel, filled }: { channel: Channel; filled: boolean }): ReactNode {
  const { held } = channel;
  if (!held || !filled) {
    const why = held ? "The device's value does not decode" : 'The value has not been read';
    return <p className="hint warn">{why}, and Send replaces all of it.</p>;
  }
  const time = clockTime(held.time).slice(0, 8);
  return <p className="hint">Untouched fields are as of {channel.isOld(held) ? `${time}, before the write` : time}.</p>;
}
