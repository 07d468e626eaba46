import type { Codec } from '../codec/codec.ts';
import { compareDecimals, type Decimal, formatDecimal } from '../codec/decimal.ts';
import { isNamedFlag } from '../codec/flags.ts';
import { describeLengths } from '../codec/lengths.ts';
import { formatStep } from '../codec/line.ts';
import { describeLimits } from '../codec/quantity.ts';
import { type Measure, type UnionShape, valueShape } from '../codec/shape.ts';
import { fieldNames, holdsValue } from '../codec/traits.ts';

/** How a person gives a value of some type, on a line of text or in a form. */
export interface Input {
  /** What to type on a line. */
  readonly prompt: string;
  /** What to type in a form's box. */
  readonly hint?: string;
  /** What a form has in place of a box: a pick of one option, a tick for each, or a toggle of `true` and `false`. */
  readonly control?: 'pick' | 'ticks' | 'toggle';
  /** With no `control`, words that the box takes besides its numbers. */
  readonly options?: readonly Option[];
  /** The text that a form starts with. */
  readonly initial?: string | undefined;
  /** The words that a value starts with, where they are few. */
  readonly completions?: readonly Option[];
}

export interface Option {
  readonly text: string;
  /** The number that it stands for. */
  readonly number?: bigint;
  /** The type takes it, but gives it no meaning. */
  readonly spare?: boolean;
}

export function inputOf(codec: Codec): Input {
  const shape = valueShape(codec);
  switch (shape.kind) {
    case 'integer': {
      const range = rangeOf({ digits: shape.min, exponent: 0 }, { digits: shape.max, exponent: 0 }, shape);
      return { prompt: `${range}, in decimal or after 0x`, hint: `${range}, or 0x…` };
    }
    case 'float':
    case 'medfloat':
      if (shape.limits)
        return { prompt: `A number, ${describeLimits(shape)}`, hint: `A decimal number, ${describeLimits(shape)}` };
      return { prompt: 'A number, such as -1.5', hint: 'A decimal number, such as 36.6 or 1e-3' };
    case 'scaled': {
      const [range, step] = [rangeOf(shape.min, shape.max, shape), formatStep(shape)];
      const names = Array.from(shape.special.keys(), (name) => `, or ${name}`).join('');
      const prompt = `${range}, in steps of ${step}${names}`;
      const options = Array.from(shape.special.keys(), (text) => ({ text }));
      return { prompt, hint: step === '1' ? range + names : prompt, options };
    }
    case 'bool':
      return { prompt: 'true or false', control: 'toggle', initial: 'false' };
    case 'enum': {
      const options = Array.from(shape.values, ([text, number]) => ({ text, number }));
      const prompt = `One of ${[...shape.values.keys()].join(', ')}`;
      return { prompt, control: 'pick', options, initial: shape.default, completions: options };
    }
    case 'flags':
      return {
        prompt: `none, or any of ${shape.names.filter(isNamedFlag).join('|')}`,
        control: 'ticks',
        options: shape.names.map((text) => ({ text, spare: !isNamedFlag(text) })),
      };
    case 'string':
      return { prompt: 'Text, as it stands', hint: `Text, ${describeLengths(codec)}` };
    case 'bytes':
      return {
        prompt: 'Hex, such as de ad be ef. For no bytes, hex:',
        hint: `Hex such as 01 a0 ff, ${describeLengths(codec)}`,
      };
    case 'uuid':
      return { prompt: '32 hex digits', hint: 'A UUID, such as 180f' };
    case 'datetime':
      return { prompt: 'Such as 2030-01-31 14:05:00', hint: 'Such as 2030-01-31T14:30:00' };
    case 'record':
      return { prompt: Array.from(fieldNames(shape.fields), (name) => `${name}=…`).join(', ') };
    case 'list': {
      const form = valueShape(shape.element).kind === 'record' && `like {${inputOf(shape.element).prompt}}`;
      return {
        prompt: `Items${form ? ` ${form},` : ''} with commas between them`,
        hint: `${shape.count ?? 'Any number of'} values ${form || `of ${shape.element.name}`}, with commas between them`,
      };
    }
    case 'choice': {
      if (shape.union) return unionInput(shape.union);
      const names = [...shape.choices.keys()];
      return {
        prompt: `Choose one with Tab, or give it with the value: ${String(names[0])}:…`,
        control: 'pick',
        options: names.map((text) => ({ text })),
        initial: names[0],
        completions: names.map((name) => ({ text: `${name}:` })),
      };
    }
    case 'none':
      return { prompt: '' };
  }
}

/** What the type holds, narrowed by its limits. */
function rangeOf(least: Decimal, most: Decimal, { limits }: Measure): string {
  const min = limits?.min && compareDecimals(limits.min, least) > 0 ? limits.min : least;
  const max = limits?.max && compareDecimals(limits.max, most) < 0 ? limits.max : most;
  return `${formatDecimal(min)} to ${formatDecimal(max)}`;
}

function unionInput({ tags, choices }: UnionShape): Input {
  const options = Array.from(tags, ([text, tag]) => ({ text, number: BigInt(tag) }));
  const forms = Array.from(choices, ([name, payload]) => {
    if (!holdsValue(payload)) return name;
    return `${name} ${valueShape(payload).kind === 'record' ? inputOf(payload).prompt : '…'}`.trim();
  });
  return {
    prompt: `One of ${forms.join(' | ')}`,
    control: 'pick',
    options,
    initial: options[0]?.text,
    completions: options,
  };
}
