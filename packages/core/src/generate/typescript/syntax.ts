import { printable } from '../../text/printable.ts';
import { indent, WIDTH } from '../lines.ts';

/** An expression: text, or items in brackets that get a line each if they do not fit on one. */
export type Code = string | { readonly open: string; readonly items: readonly Code[]; readonly close: string };

export function quoted(text: string): string {
  return `'${printable(text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n'))}'`;
}

export function list(items: readonly Code[]): Code {
  return { open: '[', items, close: ']' };
}

/** Leaves out what is `undefined`. */
export function object(entries: Iterable<readonly [string, Code | undefined]>): Code {
  const items = [...entries].flatMap(([key, value]) => {
    if (value === undefined) return [];
    const name = /^[a-z_]\w*$/i.test(key) ? key : quoted(key);
    return [name === value ? name : around(`${name}: `, value)];
  });
  return items.length === 0 ? '{}' : { open: '{ ', items, close: ' }' };
}

/** A last argument in brackets opens on the line of the call. */
export function call(name: string, args: readonly Code[]): Code {
  const [first, last = ''] = [args.slice(0, -1), args.at(-1)];
  if (typeof last === 'string' || first.some((arg) => typeof arg !== 'string'))
    return { open: `${name}(`, items: args, close: ')' };
  return around(`${name}(${first.map((arg) => `${flat(arg)}, `).join('')}`, last, ')');
}

export function around(before: string, code: Code, after = ''): Code {
  return typeof code === 'string'
    ? before + code + after
    : { ...code, open: before + code.open, close: code.close + after };
}

export function linesOf(code: Code, width = WIDTH): string[] {
  if (typeof code === 'string' || flat(code).length <= width) return [flat(code)];
  const items = code.items.flatMap((item) => linesOf(around('', item, ','), width - 2));
  return [code.open.trimEnd(), ...indent(items), code.close.trimStart()];
}

function flat(code: Code): string {
  return typeof code === 'string' ? code : code.open + code.items.map(flat).join(', ') + code.close;
}
