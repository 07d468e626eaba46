import { NOTIFYING } from '@gattkit/core/att/properties.ts';
import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex, hexNumber } from '@gattkit/core/bytes/hex.ts';
import { readDescriptors } from '@gattkit/core/inspect/descriptors.ts';
import { labelOf } from '@gattkit/core/standard/names.ts';
import { standardType } from '@gattkit/core/standard/types.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { Box, Text } from 'ink';
import type { ReactNode } from 'react';
import { tryDecode } from '../../../terminal/value-record.ts';
import type { Explored } from '../explored.ts';
import type { Explorer } from '../explorer.ts';
import type { Binding } from '../keys.ts';
import { Field, LABEL_WIDTH, Line, Wrapped } from '../rows.tsx';
import type { Screen, Size } from '../screen.ts';
import { quantityOf, sparkline } from '../sparkline.ts';
import { valueText } from '../value.tsx';
import { actionsOn } from './actions.ts';
import { TypeScreen } from './type.tsx';

/** One characteristic in full. Opening it reads it and its descriptors. */
export class CharacteristicScreen implements Screen {
  readonly title: string;
  readonly #descriptors: string[] = [];

  constructor(
    private readonly explorer: Explorer,
    private readonly subject: Explored,
  ) {
    this.title = subject.info.label;
    explorer.run(subject.can('read') ? subject.read() : subject.learnType());
    explorer.run(this.#readDescriptors());
  }

  bindings(): Binding[] {
    const { explorer, subject } = this;
    const pickType = (): void =>
      explorer.open(
        new TypeScreen(explorer, subject.knownType ? [subject.knownType] : [], (type) => (subject.shownAs = type)),
      );
    return [
      ...actionsOn(explorer, subject),
      ...(subject.can('read', ...NOTIFYING) ? [{ keys: ['t'], hint: 't show as type', run: pickType }] : []),
    ];
  }

  view({ columns, rows }: Size): ReactNode {
    const { info, type, latest, samples, subscribed, notifications } = this.subject;
    const bytes = samples.at(-1);
    const most = Math.max(Math.floor((rows - 9) / 2), 1);
    return (
      <>
        <Field label="UUID">
          {info.uuid}
          {info.handle !== undefined && <Text dimColor>{`  handle ${hexNumber(info.handle, 4)}`}</Text>}
        </Field>
        <Field label="Properties">{info.properties.join(', ') || 'none'}</Field>
        {info.description && <Field label="About">{printable(info.description)}</Field>}
        <Field label="Type" dimColor={!type}>
          {type?.name ?? 'not known'}
        </Field>
        <Line />
        {latest?.error ? (
          <Wrapped
            label="Value"
            text={`Does not decode. ${latest.error.message}`}
            columns={columns}
            most={most}
            color="red"
          />
        ) : (
          latest && <Wrapped label="Value" text={valueText(this.subject)} columns={columns} most={most} bold />
        )}
        {bytes &&
          (latest?.text === formatHex(bytes) && !latest.error ? (
            <Field label="" dimColor>
              {byteCount(bytes.length)}
            </Field>
          ) : (
            <Wrapped label={byteCount(bytes.length)} text={formatHex(bytes)} columns={columns} most={most} />
          ))}
        {(subscribed || notifications > 0) && (
          <Field label={subscribed ? 'Subscribed' : 'Stopped'}>{`${notifications} received`}</Field>
        )}
        {this.#trend(columns - LABEL_WIDTH)}
        <Box flexDirection="column" flexShrink={0} marginTop={bytes ? 1 : 0}>
          {this.#descriptors.map((text, index) => (
            <Field key={index} label={index === 0 ? 'Descriptors' : ''}>
              {printable(text)}
            </Field>
          ))}
        </Box>
      </>
    );
  }

  #trend(width: number): ReactNode {
    const { samples, type, notifications } = this.subject;
    if (notifications === 0) return undefined;
    if (type === undefined)
      return (
        <Field label="Trend" dimColor>
          Choose a type with t to plot it.
        </Field>
      );
    const points = samples.slice(-width).flatMap((bytes) => {
      const { value, error } = tryDecode(type, bytes);
      return (error ? undefined : quantityOf(type, value)) ?? [];
    });
    const amounts = points.map(({ amount }) => amount);
    if (amounts.length < 2) return undefined;
    const [low, high] = [Math.min(...amounts), Math.max(...amounts)].map((amount) => Number(amount.toPrecision(7)));
    return (
      <>
        <Field label="Trend" color="green">
          {sparkline(amounts)}
        </Field>
        <Field label="" dimColor>
          {`${points[0]?.field ?? ''} ${String(low)} to ${String(high)}`.trim()}
        </Field>
      </>
    );
  }

  async #readDescriptors(): Promise<void> {
    const { characteristic, limits } = this.subject;
    for (const { bytes, refusal, ...info } of await readDescriptors(characteristic, limits)) {
      const value = bytes && ` = ${tryDecode(standardType(info.uuid), bytes).text}`;
      this.#descriptors.push(labelOf(info) + (value ?? (refusal ? ' (not read)' : '')));
    }
  }
}
