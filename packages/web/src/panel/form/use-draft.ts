import { useState } from 'react';
import type { Channel } from '../device/channel.ts';
import { type Draft, firstDraft, ROOT } from './draft.ts';

/** A form keeps what was typed while another characteristic is shown. */
const kept = new WeakMap<Channel, Draft>();

interface Drafting {
  readonly draft: Draft;
  readonly change: (changes: Partial<Draft>) => void;
  /** Reads the device, and gives up what had been typed. What is typed while the read is under way stays. */
  readonly fill: () => Promise<void>;
}

export function useDraft(channel: Channel): Drafting {
  const current = (): Draft => kept.get(channel) ?? firstDraft(channel.can('write'));
  const [draft, setDraft] = useState(current);
  const change = (changes: Partial<Draft>): void => {
    kept.set(channel, { ...current(), ...changes });
    setDraft(current);
  };
  const fill = async (): Promise<void> => {
    await channel.read();
    if (channel.problem !== undefined || channel.held?.reading.problem !== undefined) return;
    const texts = Object.entries(current().texts).filter(
      ([key, text]) => !key.startsWith(ROOT) || text !== draft.texts[key],
    );
    change({ texts: Object.fromEntries(texts), filled: true });
  };
  return { draft, change, fill };
}
