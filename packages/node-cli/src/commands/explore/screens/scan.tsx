import { printable } from '@gattkit/core/text/printable.ts';
import { Text } from 'ink';
import type { ReactNode } from 'react';
import { defer, interval, type Subscription, switchMap } from 'rxjs';
import type { Advertisement } from '../../../radio/advertisement.ts';
import { describeFields, signalBars } from '../../../terminal/advertisement.ts';
import { FRAME_TIME, spinnerFrame } from '../../../terminal/spinner.ts';
import { Cursor } from '../cursor.ts';
import type { Explorer } from '../explorer.ts';
import type { Binding, Press } from '../keys.ts';
import { LineEditor } from '../line-editor.tsx';
import { Cell, Line, Row } from '../rows.tsx';
import type { Screen, Size } from '../screen.ts';
import { DeviceScreen } from './device.tsx';

/** A device that has been silent for this long is shown dimmed. */
const QUIET_TIME = 10_000;

type Sighting = Advertisement & { readonly time: number };

/** Opens the first screen: the devices in range, or with `device` that one, from which going back leads to them. */
export function begin(explorer: Explorer, device?: string): void {
  const scan = new ScanScreen(explorer);
  explorer.open(scan);
  if (device === undefined) scan.resume();
  else explorer.open(new DeviceScreen(explorer, device));
}

/** The devices in range. They keep their order until asked, so that no row moves away under the cursor. */
class ScanScreen implements Screen {
  readonly title = 'gattkit';
  onText: ((press: Press) => void) | undefined;
  #devices = new Map<string, Sighting>();
  readonly #filter = new LineEditor();
  readonly #cursor = new Cursor(() => this.#listed().length);
  #scan: Subscription | undefined;

  constructor(private readonly explorer: Explorer) {}

  status(): ReactNode {
    const count = this.#filter.text === '' ? '' : `${this.#listed().length} of `;
    const state = this.#scanning ? `${spinnerFrame()} scanning` : 'not scanning';
    return <Text dimColor>{`${state} · ${count}${this.#devices.size} found`}</Text>;
  }

  bindings(): Binding[] {
    const typing = this.onText !== undefined;
    const selected = this.#listed()[this.#cursor.index];
    const connect = selected && {
      keys: typing ? ['enter'] : ['enter', 'right'],
      hint: 'enter connect',
      run: () => this.#choose(selected),
    };
    const clear = { keys: ['escape'], hint: 'esc clear filter', run: () => this.#clearFilter() };
    return [
      ...this.#cursor.bindings({ typing }),
      ...(connect ? [connect] : []),
      ...(typing || this.#filter.text !== '' ? [clear] : []),
      ...(typing
        ? []
        : [
            { keys: ['/'], hint: '/ filter', run: () => (this.onText = this.#editFilter) },
            { keys: ['s'], hint: 's sort by signal', run: () => this.#sort() },
            { keys: ['r'], hint: 'r rescan', run: () => this.#restart() },
          ]),
    ];
  }

  view({ rows, columns }: Size): ReactNode {
    const listed = this.#listed();
    const selected = listed[this.#cursor.index];
    const idWidth = Math.max(...listed.map(({ id }) => id.length), 17) + 2;
    const nameWidth = Math.max(Math.min(Math.floor(columns / 3.5), 32), 16);
    const filtering = this.onText !== undefined || this.#filter.text !== '';
    return (
      <>
        {filtering && (
          <Line>Filter: {this.onText ? this.#filter.view(columns - 8) : printable(this.#filter.text)}</Line>
        )}
        <Line dimColor>{`  ${'NAME'.padEnd(nameWidth)}${'SIGNAL'.padEnd(11)}${'ID'.padEnd(idWidth)}ADVERTISES`}</Line>
        {listed.length === 0 && (
          <Line dimColor>
            {this.#devices.size > 0
              ? '  No device matches.'
              : '  None yet. One that is connected elsewhere does not advertise.'}
          </Line>
        )}
        {this.#cursor.window(listed, rows - (filtering ? 2 : 1)).map((device) => {
          const quiet = Date.now() - device.time > QUIET_TIME;
          return (
            <Row key={device.id} selected={device === selected}>
              <Cell width={nameWidth} bold={device === selected} dimColor={quiet || !device.name}>
                {printable(device.name ?? '(no name)')}
              </Cell>
              <Cell width={11} color="green" dimColor={quiet}>
                {quiet ? 'silent' : `${signalBars(device.rssi)} ${String(device.rssi).padStart(4)}`}
              </Cell>
              <Cell width={idWidth} dimColor={quiet}>
                {device.id}
              </Cell>
              {columns > nameWidth + idWidth + 20 && <Cell dimColor>{describeFields(device)}</Cell>}
            </Row>
          );
        })}
      </>
    );
  }

  resume(): void {
    if (this.#scanning) return;
    const { session, changed, report } = this.explorer;
    this.#scan = defer(() => session.radio())
      .pipe(switchMap((radio) => radio.advertisements$))
      .subscribe({ next: (device) => this.#devices.set(device.id, { ...device, time: Date.now() }), error: report });
    this.#scan.add(interval(FRAME_TIME).subscribe(changed));
  }

  close(): void {
    this.#scan?.unsubscribe();
  }

  get #scanning(): boolean {
    return this.#scan?.closed === false;
  }

  #listed(): Sighting[] {
    const wanted = this.#filter.text.trim().toLowerCase();
    const all = [...this.#devices.values()];
    if (wanted === '') return all;
    return all.filter((each) => `${each.name ?? ''} ${each.id} ${describeFields(each)}`.toLowerCase().includes(wanted));
  }

  #choose({ id, name }: Sighting): void {
    this.onText = undefined;
    // Scanning would take air time from the connection.
    this.close();
    this.explorer.open(new DeviceScreen(this.explorer, id, name));
  }

  #sort(): void {
    this.#devices = new Map([...this.#devices].sort(([, a], [, b]) => b.rssi - a.rssi));
    this.#cursor.index = 0;
  }

  #restart(): void {
    this.#devices.clear();
    this.#cursor.index = 0;
    this.resume();
  }

  #clearFilter(): void {
    const selected = this.#listed()[this.#cursor.index];
    this.#filter.text = '';
    this.onText = undefined;
    if (selected) this.#cursor.index = this.#listed().indexOf(selected);
  }

  readonly #editFilter = (press: Press): void => {
    this.#filter.press(press);
    this.#cursor.index = 0;
  };
}
