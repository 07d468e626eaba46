import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { alternativesOf, casesOf, isRaw, isText } from '@gattkit/core/codec/traits.ts';
import { GattkitError, InterruptedError, messageOf, ValueError } from '@gattkit/core/errors.ts';
import { describeType } from '@gattkit/core/profile/declared-type.ts';
import { checkWritten, longestValue } from '@gattkit/core/profile/framing.ts';
import { type EncodedText, encodeText, hasType } from '@gattkit/core/text/encode.ts';
import { commentNote, splitLine } from '@gattkit/core/text/line.ts';
import { isTypeName } from '@gattkit/core/text/types.ts';
import { Text } from 'ink';
import type { ReactNode } from 'react';
import type { Explored } from '../explored.ts';
import type { Explorer } from '../explorer.ts';
import { Guide, nextCommand, promptOf } from '../guide.tsx';
import type { Binding, Press } from '../keys.ts';
import { LineEditor } from '../line-editor.tsx';
import { attempt, Cautions, Computed, lineEndCaution } from '../preview.tsx';
import { Field, LABEL_WIDTH, Line, Wrapped } from '../rows.tsx';
import type { Screen, Size } from '../screen.ts';
import { Value } from '../value.tsx';
import { TypeScreen } from './type.tsx';

const NO_TYPE = 'Choose one with Tab, or give it with the value: u32:7';

/** The form for writing. What its preview shows is what Enter sends, and it stays open for the next value. */
export class WriteScreen implements Screen {
  readonly title: string;
  readonly #input = new LineEditor();
  #response: boolean;
  #outcome = '';

  constructor(
    private readonly explorer: Explorer,
    private readonly subject: Explored,
  ) {
    this.title = explorer.top?.title === subject.info.label ? 'write' : `${subject.info.label} › write`;
    this.#response = subject.can('write');
    explorer.history.rewind();
    explorer.run(subject.learnType());
  }

  readonly onText = (press: Press): void => this.#input.press(press);

  bindings(): Binding[] {
    const { explorer, subject } = this;
    const recall = (press: Press): string =>
      (this.#input.text = explorer.history.step(press === 'up' ? 1 : -1, this.#input.text));
    const own = subject.types.write ? alternativesOf(subject.types.write) : [];
    const pickType = (): void => explorer.open(new TypeScreen(explorer, own, (type) => (subject.writtenAs = type)));
    const toggle = {
      keys: ['ctrl-r'],
      hint: `ctrl-r ${this.#response ? 'without' : 'with'} response`,
      run: () => (this.#response = !this.#response),
    };
    return [
      this.#misfit() === undefined
        ? { keys: ['enter'], hint: 'enter send', run: () => this.#send({ force: false }) }
        : { keys: ['ctrl-f'], hint: 'ctrl-f send anyway', run: () => this.#send({ force: true }) },
      casesOf(this.#type).size > 0
        ? {
            keys: ['tab'],
            hint: 'tab command',
            run: () => (this.#input.text = nextCommand(this.#type, this.#input.text)),
          }
        : { keys: ['tab'], hint: 'tab type', run: pickType },
      { keys: ['up', 'down'], hint: '↑↓ history', run: recall },
      ...(subject.can('write') && subject.can('writeWithoutResponse') ? [toggle] : []),
    ];
  }

  view({ columns, rows }: Size): ReactNode {
    const type = this.#type;
    const draft = this.#draft();
    return (
      <>
        <Field label="Type">{type?.name ?? <Text dimColor>not known</Text>}</Field>
        <Wrapped label="" text={type ? promptOf(type) : NO_TYPE} columns={columns} most={2} dimColor />
        <Field label="Value">{this.#input.view(columns - LABEL_WIDTH)}</Field>
        <Guide type={type} line={this.#input.text} columns={columns} most={rows - 9} />
        <Line />
        {draft instanceof GattkitError && (
          <Wrapped label="Not valid" text={draft.message} columns={columns} most={3} color="yellow" />
        )}
        {draft && !(draft instanceof GattkitError) && (
          <>
            <Wrapped
              label="Sends"
              text={formatHex(draft.bytes) || '(empty)'}
              columns={columns}
              most={Math.max(rows - 11, 1)}
              color="green"
              bold
            />
            <Field label="">{`${byteCount(draft.bytes.length)}, ${this.#response ? 'with' : 'without'} response`}</Field>
            <Cautions texts={this.#cautions(draft)} columns={columns} />
            <Computed parts={draft.parts} columns={columns} />
          </>
        )}
        {draft === undefined && this.#outcome !== '' && <Field label="Last write">{this.#outcome}</Field>}
        {this.subject.latest && (
          <Field label="Last value">
            <Value of={this.subject} />
          </Field>
        )}
      </>
    );
  }

  get #type(): Codec | undefined {
    return this.subject.writtenAs ?? this.subject.typeIn('write');
  }

  /** There is none for an empty line, so that a second Enter sends nothing. `hex:` is the empty value. */
  #draft(): EncodedText | GattkitError | undefined {
    const [type, { text }] = [this.#type, this.#input];
    return attempt(() => {
      // Bare text keeps any space or line end that it starts with.
      const isIndented = type && isText(type) && /^\s/.test(text) && !hasType(text.trimStart());
      const values = isIndented ? [text] : splitLine(text, type);
      if (values.length > 0) return encodeText(values, type, { longest: longestValue(this.subject.info) });
      const note = commentNote(text, type);
      return note === undefined ? undefined : new ValueError(note);
    });
  }

  /** Says so if the draft has a length that the characteristic's known type does not, or is no whole message. */
  #misfit(): string | undefined {
    const knownType = this.subject.types.write;
    const draft = this.#draft();
    if (!knownType || !draft || draft instanceof GattkitError) return undefined;
    const { framing } = this.subject.info;
    try {
      checkWritten(draft.bytes, { type: knownType, framing }, 'this characteristic');
      return undefined;
    } catch (error) {
      return framing ? messageOf(error) : `This characteristic is known to take ${describeType(knownType)}.`;
    }
  }

  #cautions({ parts }: EncodedText): string[] {
    const { text } = this.#input;
    const pasted = parts.every(({ codec }) => isRaw(codec)) ? [] : lineEndCaution(text);
    const notes = [this.#misfit(), ...parts.map(({ note }) => note), commentNote(text, this.#type), ...pasted];
    return notes.filter((note) => note !== undefined);
  }

  #send({ force }: { readonly force: boolean }): void {
    const { explorer, subject } = this;
    const draft = this.#draft();
    if (draft === undefined || draft instanceof GattkitError) return;
    const { text } = this.#input;
    const type = this.#type?.name ?? '';
    // Recalled under another type, bare text would be other bytes.
    explorer.history.add(!hasType(text) && isTypeName(type) ? `${type}:${text}` : text);
    this.#input.text = '';
    const [count, response] = [byteCount(draft.bytes.length), this.#response];
    this.#outcome = `${count}, sending…`;
    subject.write(draft.bytes, { response, force }).then(
      ({ acknowledged }) => {
        const unsure = response ? 'sent, but Windows would not report a refusal' : 'sent without response';
        this.#outcome = `${count}, ${acknowledged ? 'acknowledged' : unsure}`;
        explorer.changed();
      },
      (error: unknown) => {
        const unknown = error instanceof InterruptedError && error.outcome === 'unknown';
        this.#outcome = `${count}, ${unknown ? 'outcome unknown' : 'failed'}`;
        explorer.report(error);
      },
    );
  }
}
