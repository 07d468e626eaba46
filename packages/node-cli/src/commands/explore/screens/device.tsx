import type { Property } from '@gattkit/core/att/properties.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import { labelOf } from '@gattkit/core/standard/names.ts';
import { Text } from 'ink';
import type { ReactNode } from 'react';
import { interval } from 'rxjs';
import { FRAME_TIME, spinnerFrame } from '../../../terminal/spinner.ts';
import type { Explorer } from '../explorer.ts';
import type { Binding } from '../keys.ts';
import { abridged } from '../label.ts';
import { Link } from '../link.ts';
import { Cell, Line, Row } from '../rows.tsx';
import type { Screen, Size } from '../screen.ts';
import { Value } from '../value.tsx';
import { actionsOn } from './actions.ts';
import { CharacteristicScreen } from './characteristic.tsx';

/** What can be done with a characteristic, in few letters. */
const ABILITIES: readonly (readonly [word: string, ...properties: Property[]])[] = [
  ['read', 'read'],
  ['write', 'write', 'writeWithoutResponse'],
  ['notify', 'notify', 'indicate'],
];

/** A device's services and characteristics. Opening it connects, and closing it disconnects. */
export class DeviceScreen implements Screen {
  readonly #link: Link;
  #connecting = false;

  constructor(
    private readonly explorer: Explorer,
    private readonly wanted: string,
    private readonly name = wanted,
  ) {
    this.#link = new Link(explorer);
    this.#connect();
  }

  get title(): string {
    return this.#link.device?.name ?? this.name;
  }

  status(): ReactNode {
    const { device } = this.#link;
    if (device?.state === 'connected')
      return <Text color="green">{`● connected${device.mtu ? ` · MTU ${device.mtu}` : ''}`}</Text>;
    if (this.#connecting) return <Text color="yellow">{`${spinnerFrame()} connecting`}</Text>;
    return device ? <Text color="yellow">○ reconnecting</Text> : <Text color="red">○ not connected</Text>;
  }

  bindings(): Binding[] {
    const { explorer } = this;
    const { selected } = this.#link;
    if (!this.#link.device && !this.#connecting)
      return [{ keys: ['r', 'enter'], hint: 'r try again', run: () => this.#connect() }];
    if (selected === undefined) return [];
    return [
      // The hints of a characteristic that can do everything would not fit 80 columns beside the arrows'.
      ...this.#link.cursor.bindings().map(({ keys, run }) => ({ keys, run })),
      {
        keys: ['enter', 'right'],
        hint: 'enter open',
        run: () => explorer.open(new CharacteristicScreen(explorer, selected)),
      },
      ...actionsOn(explorer, selected),
      { keys: ['a'], hint: 'a read all', run: () => explorer.run(this.#readAll()) },
    ];
  }

  view({ rows, columns }: Size): ReactNode {
    const { device, services, characteristics } = this.#link;
    if (services === undefined) {
      const state = this.#connecting
        ? 'Connecting…'
        : device
          ? 'Listing its services…'
          : 'It could not be connected to.';
      return <Line dimColor>{state}</Line>;
    }
    if (services.length === 0) return <Line dimColor>It has no services.</Line>;
    const { selected } = this.#link;
    const longest = Math.max(...Array.from(characteristics.values(), ({ info }) => abridged(info.label).length), 0);
    const labelWidth = Math.min(longest + 2, Math.floor(columns * 0.375));
    const lines = services.flatMap((service) => [
      labelOf(service),
      ...service.characteristics.flatMap(({ selector }) => characteristics.get(selector) ?? []),
    ]);
    return this.#link.cursor.window(lines, rows, selected ? lines.indexOf(selected) : 0).map((line, index) =>
      typeof line === 'string' ? (
        <Line key={index} bold>
          {line}
        </Line>
      ) : (
        <Row key={index} selected={line === selected}>
          <Cell width={labelWidth} color={line === selected ? 'cyan' : undefined}>
            {abridged(line.info.label)}
          </Cell>
          {columns >= 60 && (
            <Cell width={19} dimColor>
              {ABILITIES.flatMap(([word, ...properties]) => (line.can(...properties) ? word : [])).join(' ')}
            </Cell>
          )}
          <Cell>
            {line.subscribed && <Text color="green">● </Text>}
            <Value of={line} />
          </Cell>
        </Row>
      ),
    );
  }

  close(): void {
    this.#link.close();
  }

  #connect(): void {
    this.#connecting = true;
    const spinner = interval(FRAME_TIME).subscribe(this.explorer.changed);
    this.explorer.run(
      this.#link.connect(this.wanted).finally(() => {
        this.#connecting = false;
        spinner.unsubscribe();
      }),
    );
  }

  async #readAll(): Promise<void> {
    for (const each of this.#link.characteristics.values()) {
      try {
        if (each.can('read')) await each.read();
      } catch (error) {
        if (!(error instanceof RefusedError)) throw error;
        this.explorer.report(error);
      }
    }
  }
}
