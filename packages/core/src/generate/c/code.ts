import { annotated, blockComment, hexDigits, wrap } from '../lines.ts';
import type { Builtin, Expression, Operator, Step, Type } from '../program.ts';

const OPERATORS: Partial<Record<Operator, string>> = { or: '||', and: '&&', '=': '==', '<>': '!=' };
const PLAIN: Partial<Record<Builtin, string>> = {
  bool: 'bool',
  f32: 'float',
  f64: 'double',
  raw: 'uint64_t',
  size: 'size_t',
};
const RECORDS: Partial<Record<Builtin, string>> = { utf8: 'text', utf16: 'bytes' };

/** Prints types, expressions and steps as C. */
export class CCode {
  /** `use` gives the name of something in the runtime, and `value` is what a routine works on. */
  constructor(
    private readonly use: (name: string) => string,
    private readonly value = '',
  ) {}

  declare(type: Type, name: string): string {
    if (type.kind === 'array') return this.declare(type.element, `${name}[${type.count}]`);
    if (type.kind === 'shortText') return `char ${name}[${type.size + 1}]`;
    if (type.kind === 'integer') return `${type.signed ? '' : 'u'}int${type.bits}_t ${name}`;
    if (type.kind !== 'builtin') return `${type.name} ${name}`;
    return `${PLAIN[type.name] ?? this.use(`gatt_${RECORDS[type.name] ?? type.name}_t`)} ${name}`;
  }

  expression(given: Expression): string {
    switch (given.kind) {
      case 'value':
        return this.value;
      case 'name':
        return given.name;
      case 'cursor':
        return `&${given.name}`;
      case 'member':
        return this.#member(given.of, given.name);
      case 'case':
        return this.#member(given.of, `as.${given.name}`);
      case 'count':
        return this.#member(given.of, 'count');
      case 'item':
        return this.#member(given.of, `items[${this.expression(given.index)}]`);
      case 'element':
        return `${this.expression(given.of)}[${this.expression(given.index)}]`;
      case 'not':
        return `!${this.#operand(given.of)}`;
      case 'integer':
        return integer(given.value, given.hexDigits);
      case 'bool':
        return String(given.value);
      case 'float':
        return `${given.value}`.replace(/^-?\d+$/, '$&.0') + (given.bits === 32 ? 'f' : '');
      case 'bytes':
        return `"${Array.from(given.value, (byte) => `\\x${hexDigits(byte, 2)}`).join('')}", ${given.value.length}`;
      case 'words':
        return '';
      case 'narrow':
        return given.type.bits === 64
          ? this.expression(given.of)
          : `(${this.declare(given.type, '').trim()})${this.#operand(given.of)}`;
      case 'widen':
        return (given.type.signed ? '(uint64_t)' : '') + this.expression(given.of);
      case 'operation': {
        const operands = given.operands.map((inner, index) =>
          bindsTighter(inner, given.operator, index) ? this.expression(inner) : this.#operand(inner),
        );
        return operands.join(` ${OPERATORS[given.operator] ?? given.operator} `);
      }
      case 'call':
        return `${this.use(given.helper)}(${given.args
          .map((arg) => this.expression(arg))
          .filter(Boolean)
          .join(', ')})`;
    }
  }

  steps(steps: readonly Step[], margin = '  '): string[] {
    return steps.flatMap((step) => this.#step(step, margin));
  }

  #step(step: Step, margin: string): string[] {
    const line = (text: string): string[] => wrap(margin + text);
    const body = (steps: readonly Step[]): string[] => this.steps(steps, `${margin}  `);
    switch (step.kind) {
      case 'do':
        return annotated(`${this.expression(step.call)};`, blockComment(step.note ?? ''), margin);
      case 'let':
        return line(
          `${this.declare({ kind: 'builtin', name: step.type }, step.name)} = ${this.expression(step.value)};`,
        );
      case 'set': {
        const { target, value } = step;
        const [first, more] = value.kind === 'operation' && value.operator === '|' ? value.operands : [];
        if (first === target && more) return line(`${this.expression(target)} |= ${this.expression(more)};`);
        return line(`${this.expression(target)} = ${this.expression(value)};`);
      }
      case 'resize':
        return line(`${this.#member(step.target, 'count')} = ${this.expression(step.value)};`);
      case 'if':
        return [
          ...step.arms.flatMap(({ test, steps }, index) => [
            ...line(`${index > 0 ? '} else ' : ''}if (${this.expression(test)}) {`),
            ...body(steps),
          ]),
          ...(step.otherwise.length > 0 ? [...line('} else {'), ...body(step.otherwise)] : []),
          ...line('}'),
        ];
      case 'switch': {
        const arm = (label: string, steps: readonly Step[]): string[] => {
          const lines = [...this.steps(steps, `${margin}    `), `${margin}    break;`];
          const declares = steps.some(({ kind }) => kind === 'let');
          return declares ? [`${margin}  ${label}: {`, ...lines, `${margin}  }`] : [`${margin}  ${label}:`, ...lines];
        };
        const arms = step.arms.flatMap(({ test, steps }) => arm(`case ${this.expression(test)}`, steps));
        return [
          ...line(`switch (${this.expression(step.on)}) {`),
          ...arms,
          ...arm('default', step.otherwise),
          ...line('}'),
        ];
      }
      case 'for':
      case 'while': {
        const test = (step.kind === 'for' ? `${step.index} < ` : '') + this.expression(step.bound);
        return [
          ...line(`for (size_t ${step.index} = 0; ${test}; ${step.index}++) {`),
          ...body(step.steps),
          ...line('}'),
        ];
      }
    }
  }

  #member(of: Expression, name: string): string {
    const whole = this.expression(of);
    return whole.startsWith('*') ? `${whole.slice(1)}->${name}` : `${whole}.${name}`;
  }

  #operand(given: Expression): string {
    return given.kind === 'operation' ? `(${this.expression(given)})` : this.expression(given);
  }
}

/** Only where no reader, and no compiler's warning, would ask for brackets. */
function bindsTighter(inner: Expression, outer: Operator, index: number): boolean {
  if (inner.kind !== 'operation') return true;
  const isLogic = (operator: Operator): boolean => operator === 'and' || operator === 'or';
  if (isLogic(outer)) return !isLogic(inner.operator) || inner.operator === outer;
  return '+-'.includes(inner.operator) && (index === 0 || outer !== '-');
}

function integer(value: bigint, digits: number | undefined): string {
  if (digits !== undefined) return `0x${hexDigits(value, digits)}u`;
  return value === -(2n ** 63n) ? 'INT64_MIN' : `${value}${value >= 2n ** 63n ? 'u' : ''}`;
}
