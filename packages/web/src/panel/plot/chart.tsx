import { printable } from '@gattkit/core/text/printable.ts';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import uPlot from 'uplot';
import type { Sample, Trace } from './samples.ts';

export interface Line extends Trace {
  readonly colour: string;
}

const [RIGHT, LEFT] = [1, 3];
/** At 0, uPlot would fit its scales to only the first of the samples that share the last millisecond. */
const JUST_AFTER = 1e-6;
const GREY = '#7b8798';
const AXIS = {
  stroke: GREY,
  font: '11px ui-monospace, monospace',
  grid: { stroke: `${GREY}26`, width: 1 },
  ticks: { show: false },
} satisfies uPlot.Axis;

/** Lines against the seconds before the last sample. It keeps the lines that it starts with, so key it by them. */
export function Chart(props: { samples: readonly Sample[]; lines: readonly Line[] }): ReactNode {
  const { samples } = props;
  const [lines] = useState(props.lines);
  const frame = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot>(undefined);

  useEffect(() => {
    const element = frame.current as HTMLDivElement;
    const size = (): { width: number; height: number } => ({
      width: element.clientWidth,
      height: element.clientHeight,
    });
    const plot = (chart.current = new uPlot({ ...size(), ...optionsFor(lines) }, undefined, element));
    const observer = new ResizeObserver(() => plot.setSize(size()));
    observer.observe(element);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [lines]);

  useEffect(() => {
    const end = samples.at(-1)?.time ?? 0;
    chart.current?.setData([
      samples.map(({ time }) => (time - end) / 1000),
      ...lines.map(({ name }) => samples.map(({ points }) => points[name]?.amount ?? null)),
    ]);
  });

  const names = printable(lines.map(({ name }) => name).join(', '));
  return <div className="chart" ref={frame} role="img" aria-label={`Plot of ${names || 'nothing'}`} />;
}

/** Each unit has a scale and an axis, on the left and the right by turns. Numbers with no unit share one. */
function optionsFor(lines: readonly Line[]): Omit<uPlot.Options, 'width' | 'height'> {
  const units = [...new Set(lines.map(({ unit }) => unit))];
  const scaleOf = (unit: string | undefined): string => `y${units.indexOf(unit)}`;
  const figure = (value: number): string => (Math.abs(value) < 1e7 ? String(value) : value.toExponential(1));
  const axes = units.map((unit, index): uPlot.Axis => ({
    ...AXIS,
    scale: scaleOf(unit),
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- uPlot has its sides only as a type.
    side: index % 2 === 0 ? LEFT : RIGHT,
    size: 56,
    grid: { ...AXIS.grid, show: index === 0 },
    values: (_, ticks) => ticks.map(figure),
    ...(unit && { label: printable(unit), labelSize: 14, labelFont: AXIS.font }),
  }));
  return {
    legend: { show: false },
    cursor: { show: false },
    padding: [12, units.length > 1 ? 4 : 16, 0, 4],
    scales: { x: { time: false, range: (_, min) => [Math.min(min, -1), JUST_AFTER] } },
    axes: [{ ...AXIS, size: 26, values: (_, ticks) => ticks.map((seconds) => `${seconds}s`) }, ...axes],
    series: [
      {},
      ...lines.map(({ unit, colour }) => ({
        scale: scaleOf(unit),
        stroke: colour,
        width: 1.75,
        points: { size: 4, space: 14, fill: colour },
      })),
    ],
  };
}
