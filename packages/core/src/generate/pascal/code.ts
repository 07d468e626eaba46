import { printable } from '../../text/printable.ts';
import { annotated, hexDigits, prose, wrap } from '../lines.ts';
import { pascalCase } from '../names.ts';
import type { Builtin, Expression, Operator, Step, Type } from '../program.ts';

const OPERATORS: Partial<Record<Operator, string>> = { '|': 'or', '&': 'and' };
const SIGNED = ['ShortInt', 'SmallInt', 'Integer', 'Int64'];
const UNSIGNED = ['Byte', 'Word', 'Cardinal', 'UInt64'];

/** Those that start with `T@` or are `TReader` come from the runtime. */
const BUILTINS: Readonly<Record<Builtin, string>> = {
  ...{ bool: 'Boolean', f32: 'Single', f64: 'Double', raw: 'Int64', size: 'Integer', reader: 'TReader' },
  ...{ bytes: 'TBytes', utf8: 'UnicodeString', utf16: 'UnicodeString', uuid: 'TGUID' },
  ...{ medfloat: 'T@GattMedfloat', u128: 'T@GattU128', i128: 'T@GattI128', datetime: 'T@GattDateTime' },
};

/** Nothing in a line of this kind can end it, or be taken for a directive. */
export function comment(text: string): string[] {
  return prose(text).map((line) => `// ${line}`);
}

/** A literal has at most 255 bytes. */
export function quoted(text: string): string {
  const pieces = printable(text).match(/[ -~]{1,200}$|.{1,60}/gu) ?? [''];
  return pieces.map((piece) => `'${piece.replaceAll("'", "''")}'`).join(' + ');
}

/** Prints types, expressions and steps as Pascal. */
export class PascalCode {
  /** The type of each local in the steps that it has printed. */
  readonly locals = new Map<string, string>();

  /** `use` gives the name of something in the runtime, and `value` is what a routine works on. */
  constructor(
    private readonly use: (name: string) => string,
    private readonly value = '',
  ) {}

  type(type: Type): string {
    if (type.kind === 'array') return `array[0..${type.count - 1}] of ${this.type(type.element)}`;
    if (type.kind === 'shortText') return BUILTINS.utf8;
    if (type.kind === 'integer') return (type.signed ? SIGNED : UNSIGNED)[Math.log2(type.bits / 8)] as string;
    if (type.kind !== 'builtin') return type.name;
    return BUILTINS[type.name].startsWith('T@') ? this.use(BUILTINS[type.name]) : BUILTINS[type.name];
  }

  expression(given: Expression): string {
    switch (given.kind) {
      case 'value':
        return this.value;
      case 'name':
      case 'cursor':
        return given.name;
      case 'member':
      case 'case':
        return `${this.expression(given.of)}.${given.name}`;
      case 'count':
        return `Length(${this.expression(given.of)})`;
      case 'item':
      case 'element':
        return `${this.expression(given.of)}[${this.expression(given.index)}]`;
      case 'not':
        return `not ${this.#operand(given.of)}`;
      case 'integer':
        return integer(given.value, given.hexDigits);
      case 'bool':
        return given.value ? 'True' : 'False';
      case 'float':
        return `${given.value}`.replace(/^-?\d+$/, '$&.0');
      case 'bytes':
        return `[${Array.from(given.value, (byte) => `$${hexDigits(byte, 2)}`).join(', ')}]`;
      case 'words':
        return quoted(given.text);
      case 'narrow':
        return this.type(given.type) === 'Int64'
          ? this.expression(given.of)
          : `${this.type(given.type)}(${this.expression(given.of)})`;
      case 'widen':
        return this.type(given.type) === 'UInt64' ? `Int64(${this.expression(given.of)})` : this.expression(given.of);
      case 'operation': {
        const operands = given.operands.map((inner, index) => {
          const isSum = inner.kind === 'operation' && '+-'.includes(inner.operator);
          return isSum && (index === 0 || given.operator !== '-') ? this.expression(inner) : this.#operand(inner);
        });
        return operands.join(` ${OPERATORS[given.operator] ?? given.operator} `);
      }
      case 'call':
        return `${this.use(pascalCase(given.helper.split('_')))}(${given.args.map((arg) => this.expression(arg)).join(', ')})`;
    }
  }

  steps(steps: readonly Step[], margin = '  '): string[] {
    return steps.flatMap((step) => this.#step(step, margin));
  }

  /** `end` is what follows the step: nothing, before an `else`. */
  #step(step: Step, margin: string, end = ';'): string[] {
    const line = (text: string): string[] => wrap(margin + text);
    switch (step.kind) {
      case 'do':
        return annotated(this.expression(step.call) + end, comment(step.note ?? ''), margin);
      case 'let':
        this.locals.set(step.name, BUILTINS[step.type]);
        return line(`${step.name} := ${this.expression(step.value)}${end}`);
      case 'set':
        return line(`${this.expression(step.target)} := ${this.expression(step.value)}${end}`);
      case 'resize':
        return line(`SetLength(${this.expression(step.target)}, ${this.expression(step.value)})${end}`);
      case 'if': {
        const last = step.otherwise.length > 0 ? -1 : step.arms.length - 1;
        const arms = step.arms.flatMap(({ test, steps }, index) => [
          ...line(`${index > 0 ? 'else ' : ''}if ${this.expression(test)} then`),
          ...this.#block(steps, margin, index === last ? end : ''),
        ]);
        return last < 0 ? [...arms, ...line('else'), ...this.#block(step.otherwise, margin, end)] : arms;
      }
      case 'switch': {
        const arms = step.arms.flatMap(({ test, steps }) => {
          const label = `${margin}  ${this.expression(test)}:`;
          return steps.length === 0 ? [`${label} ;`] : [label, ...this.#block(steps, `${margin}  `, ';')];
        });
        const otherwise = this.steps(step.otherwise, `${margin}  `);
        return [
          ...line(`case ${this.expression(step.on)} of`),
          ...arms,
          ...line('else'),
          ...otherwise,
          ...line(`end${end}`),
        ];
      }
      case 'for': {
        this.locals.set(step.index, BUILTINS.size);
        const last = step.bound.kind === 'integer' ? step.bound.value - 1n : `${this.expression(step.bound)} - 1`;
        return [...line(`for ${step.index} := 0 to ${last} do`), ...this.#block(step.steps, margin, end)];
      }
      case 'while':
        this.locals.set(step.index, BUILTINS.size);
        return [
          ...[`${step.index} := 0;`, `while ${this.expression(step.bound)} do`, 'begin'].flatMap(line),
          ...this.steps(step.steps, `${margin}  `),
          ...[`  Inc(${step.index});`, `end${end}`].flatMap(line),
        ];
    }
  }

  #block(steps: readonly Step[], margin: string, end: string): string[] {
    const [only, second] = steps;
    if (only && !second && ['do', 'set'].includes(only.kind)) return this.#step(only, `${margin}  `, end);
    return [`${margin}begin`, ...this.steps(steps, `${margin}  `), `${margin}end${end}`];
  }

  #operand(given: Expression): string {
    return given.kind === 'operation' ? `(${this.expression(given)})` : this.expression(given);
  }
}

function integer(value: bigint, digits: number | undefined): string {
  if (value === -(2n ** 63n)) return 'Low(Int64)';
  const text = digits === undefined ? String(value) : `$${hexDigits(value, digits)}`;
  return value >= 2n ** 63n ? `UInt64(${text})` : text;
}
