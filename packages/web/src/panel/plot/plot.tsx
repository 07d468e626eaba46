import { printable } from '@gattkit/core/text/printable.ts';
import { type ReactNode, useState } from 'react';
import { Chart } from './chart.tsx';
import { rateOf, type Sample, tracesOf } from './samples.ts';

// A canvas does not follow the theme, so these are chosen to stand out on both.
const COLOURS = ['#3b8eea', '#d9822b', '#1fa97a', '#b072e0', '#e0608b', '#1aa3b8'];

/** The numbers in a characteristic's notifications, with a legend whose buttons hide and show them. */
export function Plot({ samples, total }: { samples: readonly Sample[]; total: number }): ReactNode {
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const lines = tracesOf(samples).map((trace, index) => ({ ...trace, colour: String(COLOURS[index]) }));
  const shown = lines.filter(({ name }) => !hidden.includes(name));
  const toggle = (name: string): void =>
    setHidden(hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name]);
  const rate = rateOf(samples);
  return (
    <figure className="plot">
      {lines.length > 0 && <Chart key={shown.map(({ name }) => name).join()} samples={samples} lines={shown} />}
      <figcaption>
        {lines.map(({ name, colour }) => (
          <button key={name} className="quiet" aria-pressed={!hidden.includes(name)} onClick={() => toggle(name)}>
            <i style={{ background: colour }} />
            {printable(name)}
          </button>
        ))}
        <span className="count">
          {total.toLocaleString('en')} {total === 1 ? 'notification' : 'notifications'}
          {rate !== undefined && ` · ${Math.round(rate).toLocaleString('en')}/s`}
        </span>
      </figcaption>
    </figure>
  );
}
