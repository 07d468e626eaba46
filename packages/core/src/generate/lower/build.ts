import type { Builtin, Expression, Operator, Step, Type } from '../program.ts';

// Short ways to write the parts of a program.

type Operand = Expression | number | bigint | boolean;

export const builtin = (name: Builtin): Type => ({ kind: 'builtin', name });
export const named = (name: string): Expression => ({ kind: 'name', name });
export const words = (text: string): Expression => ({ kind: 'words', text });
export const not = (of: Expression): Expression => ({ kind: 'not', of });
export const member = (of: Expression, name: string): Expression => ({ kind: 'member', of, name });
export const set = (target: Expression, value: Expression): Step => ({ kind: 'set', target, value });

export function hex(value: number | bigint, bits: number): Expression {
  return { kind: 'integer', value: BigInt(value), hexDigits: 2 * Math.ceil(bits / 8) };
}

export function operand(given: Operand): Expression {
  if (typeof given === 'object') return given;
  return typeof given === 'boolean' ? { kind: 'bool', value: given } : { kind: 'integer', value: BigInt(given) };
}

export function call(helper: string, ...args: Operand[]): Expression {
  return { kind: 'call', helper, args: args.map(operand) };
}

export function run(helper: string, ...args: Operand[]): Step {
  return { kind: 'do', call: call(helper, ...args) };
}

/** Of no operands, `and` is true and `or` is false. */
export function op(operator: Operator, ...operands: Operand[]): Expression {
  const [only = operator === 'and', second] = operands;
  return second === undefined ? operand(only) : { kind: 'operation', operator, operands: operands.map(operand) };
}

export function plus(base: Expression, more: number): Expression {
  if (base.kind === 'integer') return operand(base.value + BigInt(more));
  return more === 0 ? base : op(more < 0 ? '-' : '+', base, Math.abs(more));
}
