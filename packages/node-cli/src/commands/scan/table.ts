import { printable } from '@gattkit/core/text/printable.ts';
import type { Observable } from 'rxjs';
import type { Advertisement } from '../../radio/advertisement.ts';
import { describeFields, signalBars } from '../../terminal/advertisement.ts';
import { paint, print } from '../../terminal/output.ts';
import { FRAME_TIME, spinnerFrame, unwrapped } from '../../terminal/spinner.ts';

const WIDEST_NAME = 30;

/** Keeps a table of the devices up to date on the terminal, and at the end leaves it there in full. */
export async function showLive(advertisements: Observable<Advertisement>): Promise<void> {
  const { stdout } = process;
  const devices = new Map<string, Advertisement>();
  let drawn = 0;
  const erase = (): string => `\r${drawn > 0 ? `\x1b[${drawn}A` : ''}\x1b[J`;
  const timer = setInterval(() => {
    // What has scrolled off the top could not be drawn over.
    const lines = table([...devices.values()]).slice(0, Math.max(stdout.rows - 2, 0));
    const status = `${paint.cyan(spinnerFrame())} Scanning: ${devices.size} found. Ctrl-C stops.`;
    stdout.write(erase() + unwrapped([...lines, status].join('\n')));
    drawn = lines.length;
  }, FRAME_TIME);
  try {
    await advertisements.forEach((advertisement) => void devices.set(advertisement.id, advertisement));
  } finally {
    clearInterval(timer);
    stdout.write(erase());
    table([...devices.values()]).forEach(print);
  }
}

/** The strongest signal first. */
function table(devices: Advertisement[]): string[] {
  if (devices.length === 0) return [];
  const nameOf = ({ name = '' }: Advertisement): string => printable(name);
  const idWidth = Math.max(...devices.map(({ id }) => id.length));
  const nameWidth = Math.min(Math.max('NAME'.length, ...devices.map((device) => nameOf(device).length)), WIDEST_NAME);
  const rows = devices
    .sort((a, b) => b.rssi - a.rssi)
    .map((device) =>
      [
        device.id.padEnd(idWidth),
        `${paint.green(signalBars(device.rssi))} ${String(device.rssi).padStart(4)} dBm`,
        paint.bold(nameOf(device).padEnd(nameWidth)),
        paint.dim(describeFields(device)),
      ].join('  '),
    );
  return [
    paint.dim(['ID'.padEnd(idWidth), 'SIGNAL'.padEnd(13), 'NAME'.padEnd(nameWidth), 'ADVERTISES'].join('  ')),
    ...rows,
  ];
}
