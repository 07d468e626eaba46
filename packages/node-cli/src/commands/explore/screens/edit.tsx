import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { leavesOf } from '@gattkit/core/codec/parts.ts';
import { hasFields } from '@gattkit/core/codec/traits.ts';
import { applyChanges, type Changed } from '@gattkit/core/edit/apply.ts';
import { parseChanges } from '@gattkit/core/edit/change.ts';
import { editableType } from '@gattkit/core/edit/read.ts';
import { formatPath, GattkitError } from '@gattkit/core/errors.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { Text } from 'ink';
import type { ReactNode } from 'react';
import { Cursor } from '../cursor.ts';
import type { Explored } from '../explored.ts';
import type { Explorer } from '../explorer.ts';
import { promptOf } from '../guide.tsx';
import type { Binding, Press } from '../keys.ts';
import { LineEditor } from '../line-editor.tsx';
import { attempt, Cautions, lineEndCaution } from '../preview.tsx';
import { Cell, Field, LABEL_WIDTH, Line, Row, Wrapped } from '../rows.tsx';
import type { Screen, Size } from '../screen.ts';

/** The rows under the list of fields. */
const FORM_ROWS = 6;

/** Changes some fields of a value, as `write --set` does. Enter reads it again, so the others are never set back. */
export class EditScreen implements Screen {
  readonly title: string;
  readonly #input = new LineEditor();
  readonly #cursor = new Cursor(() => this.#fields(this.#held?.bytes).size);
  #held: { readonly type: Codec; readonly bytes: Uint8Array } | undefined;
  #state = 'Reading…';

  constructor(
    private readonly explorer: Explorer,
    private readonly subject: Explored,
  ) {
    this.title = explorer.top?.title === subject.info.label ? 'edit' : `${subject.info.label} › edit`;
    explorer.run(this.#read().finally(() => (this.#state = '')));
  }

  readonly onText = (press: Press): void => this.#input.press(press);

  bindings(): Binding[] {
    const add = (): void => {
      const path = [...this.#fields(this.#held?.bytes).keys()][this.#cursor.index];
      if (path) this.#input.text = `${this.#input.text} ${path}=`.trimStart();
    };
    return [
      { keys: ['enter'], hint: 'enter read, change and send', run: () => this.explorer.run(this.#send()) },
      { keys: ['up', 'down'], hint: '↑↓ field', run: (press) => (this.#cursor.index += press === 'up' ? -1 : 1) },
      { keys: ['tab'], hint: 'tab add it', run: add },
    ];
  }

  view({ columns, rows }: Size): ReactNode {
    if (this.#held === undefined) return <Line dimColor>{this.#state || 'It has no fields to change.'}</Line>;
    const draft = this.#draft();
    const valid = draft instanceof GattkitError ? undefined : draft;
    const fields = [...this.#fields(this.#held.bytes)];
    const after = this.#fields(valid?.bytes);
    const selected = fields[this.#cursor.index];
    const width = Math.min(Math.max(...fields.map(([path]) => path.length + 2), LABEL_WIDTH - 2), columns / 2);
    return (
      <>
        {this.#cursor.window(fields, Math.max(rows - FORM_ROWS, 1)).map(([path, { text }]) => {
          const next = valid ? (after.get(path)?.text ?? 'absent') : text;
          return (
            <Row key={path} selected={path === selected?.[0]}>
              <Cell width={width}>{path}</Cell>
              <Cell>
                {printable(text)}
                {next !== text && <Text color="green">{` → ${printable(next)}`}</Text>}
              </Cell>
            </Row>
          );
        })}
        <Line />
        <Field label="Set">{this.#input.view(columns - LABEL_WIDTH)}</Field>
        {selected && !valid && (
          <Field label="" dimColor>
            {printable(`${selected[0]}=… ${promptOf(selected[1].codec)}`)}
          </Field>
        )}
        {draft instanceof GattkitError && (
          <Wrapped label="Not valid" text={draft.message} columns={columns} most={3} color="yellow" />
        )}
        {valid && <Wrapped label="Gives" text={formatHex(valid.bytes)} columns={columns} most={2} color="green" bold />}
        {valid && <Cautions texts={[...valid.notes, ...lineEndCaution(this.#input.text)]} columns={columns} />}
        {!draft && this.#state !== '' && <Field label="Last write">{this.#state}</Field>}
      </>
    );
  }

  /** By path. */
  #fields(bytes: Uint8Array | undefined): Map<string, { codec: Codec; text: string }> {
    const type = this.#held?.type;
    const leaves = type && bytes ? leavesOf(type, type.decode(bytes)) : [];
    return new Map(
      leaves.map(({ path, codec, value }) => [formatPath(path), { codec, text: formatValue(codec, value) }]),
    );
  }

  #draft(): Changed | GattkitError | undefined {
    const [held, { text }] = [this.#held, this.#input];
    return held && text.trim() ? attempt(() => applyChanges(held.type, held.bytes, parseChanges(text))) : undefined;
  }

  async #read(): Promise<void> {
    const { subject } = this;
    const bytes = await subject.read();
    const type = editableType(subject.info, subject.types);
    if (type instanceof GattkitError) throw type;
    if (!hasFields(type)) return;
    // What does not decode has no fields to show.
    type.decode(bytes);
    this.#held = { type, bytes };
  }

  async #send(): Promise<void> {
    const draft = this.#draft();
    if (draft === undefined || draft instanceof GattkitError) return;
    const { text } = this.#input;
    this.#input.text = '';
    this.#state = 'sending…';
    try {
      await this.subject.change(parseChanges(text));
    } catch (error) {
      this.#input.text ||= text;
      throw error;
    } finally {
      this.#state = '';
    }
    await this.#read();
    this.#state = 'sent, and the fields read again';
  }
}
