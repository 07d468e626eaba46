import type { Codec } from '@gattkit/core/codec/codec.ts';
import { describeLengths } from '@gattkit/core/codec/lengths.ts';
import { ValueError } from '@gattkit/core/errors.ts';
import { parseType } from '@gattkit/core/text/types.ts';
import type { ReactNode } from 'react';
import { type TypeChoice, typeChoices } from '../../../terminal/type-choices.ts';
import { Cursor } from '../cursor.ts';
import type { Explorer } from '../explorer.ts';
import type { Binding, Press } from '../keys.ts';
import { LineEditor } from '../line-editor.tsx';
import { Cell, Field, LABEL_WIDTH, Row, Wrapped } from '../rows.tsx';
import type { Screen, Size } from '../screen.ts';

/** Picks a type. The characteristic's own come first, and any that can be spelled, such as `u16[3]`, can be typed. */
export class TypeScreen implements Screen {
  readonly title = 'type';
  readonly #all: readonly TypeChoice[];
  readonly #search = new LineEditor();
  readonly #cursor = new Cursor(() => this.#find().choices.length);

  constructor(
    private readonly explorer: Explorer,
    own: readonly Codec[],
    private readonly onPick: (type: Codec) => void,
  ) {
    const others = typeChoices().filter(({ codec }) => !own.some(({ name }) => name === codec.name));
    this.#all = [...own.map((codec) => ({ codec, summary: 'what this characteristic is known to hold' })), ...others];
  }

  readonly onText = (press: Press): void => {
    this.#search.press(press);
    this.#cursor.index = 0;
  };

  bindings(): Binding[] {
    const pick = (): void => {
      const choice = this.#find().choices[this.#cursor.index];
      if (choice === undefined) return;
      this.onPick(choice.codec);
      this.explorer.back();
    };
    return [...this.#cursor.bindings({ typing: true }), { keys: ['enter', 'tab'], hint: 'enter choose', run: pick }];
  }

  view({ rows, columns }: Size): ReactNode {
    const { choices, problem = '' } = this.#find();
    const selected = choices[this.#cursor.index];
    const width = Math.min(Math.max(...choices.map(({ codec }) => codec.name.length), 12) + 2, columns / 2);
    return (
      <>
        <Field label="Search">{this.#search.view(columns - LABEL_WIDTH)}</Field>
        {choices.length === 0 && <Wrapped label="" text={problem} columns={columns} most={3} color="yellow" />}
        {this.#cursor.window(choices, rows - 1).map((choice, index) => (
          <Row key={index} selected={choice === selected}>
            <Cell width={Math.floor(width)} color={choice === selected ? 'cyan' : undefined}>
              {choice.codec.name}
            </Cell>
            <Cell width={17} dimColor>
              {describeLengths(choice.codec)}
            </Cell>
            <Cell dimColor>{choice.summary}</Cell>
          </Row>
        ))}
      </>
    );
  }

  /** The type that the search spells, and then those that mention it. */
  #find(): { choices: TypeChoice[]; problem?: string } {
    const wanted = this.#search.text.trim().toLowerCase();
    const choices = this.#all.filter(({ codec, summary }) => `${codec.name} ${summary}`.toLowerCase().includes(wanted));
    try {
      const codec = parseType(wanted);
      const spelled = this.#all.find((choice) => choice.codec.name === codec.name) ?? { codec, summary: '' };
      return { choices: [spelled, ...choices.filter((choice) => choice !== spelled)] };
    } catch (error) {
      if (error instanceof ValueError) return { choices, problem: error.message };
      throw error;
    }
  }
}
