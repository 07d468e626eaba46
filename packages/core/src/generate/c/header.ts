import { shortUuid, uuidToBytes } from '../../att/uuid.ts';
import type { Profile } from '../../profile/profile.ts';
import { annotated, banner, blockComment, hexDigits, paragraphs, wrap } from '../lines.ts';
import { lowerProfile, prefixOf } from '../lower/lower.ts';
import { snakeCase } from '../names.ts';
import {
  type Constant,
  type Declaration,
  type Member,
  type Program,
  type Type,
  type UuidConstant,
  type ValueCode,
  valuesIn,
} from '../program.ts';
import { Runtime } from '../runtime.ts';
import { CCode } from './code.ts';
import { C_RUNTIME } from './runtime.ts';
import { C_SPELLING } from './spelling.ts';

const RESULTS = `/*
 * A decoder gives 0, or the ATT error to answer with. After an error, what it has filled in means nothing.
 * An encoder gives the length that it has written, or less than 0.
 */
#define @@_GATT_INVALID_LENGTH 0x0D
#define @@_GATT_VALUE_NOT_ALLOWED 0x13
#define @@_GATT_BAD_VALUE (-1)
#define @@_GATT_NO_ROOM (-2)`;

/** One C99 header: first all that its users need, and then how it is done. */
export class CHeader {
  readonly program: Program;
  readonly #runtime = new Runtime(C_RUNTIME, /^(?:static inline \S+|typedef char|\}) (@_\w+)/m);
  readonly #prefix: string;
  readonly #code = new CCode((name) => this.#use(name));

  constructor(private readonly profile: Profile) {
    this.#prefix = snakeCase(prefixOf(profile));
    const reserved = [...this.#runtime.names, ...(RESULTS.match(/@@\w+/g) ?? []), '@@_GATT_H'];
    this.program = lowerProfile(profile, { ...C_SPELLING, reserved: reserved.map((name) => this.#prefixed(name)) });
  }

  print(): string {
    const declarations = this.program.services.flatMap(({ label, uuid, characteristics }) => [
      [...blockComment(`Service ${label}`), ...uuidLines(uuid)],
      ...characteristics.flatMap((each) => [
        [...blockComment(each.comment), ...uuidLines(each.uuid)],
        ...each.values.flatMap((value) => [
          ...value.declarations.map((declaration) => this.#declaration(declaration)),
          signaturesOf(value).flatMap((signature) => wrap(`${signature};`)),
        ]),
      ]),
    ]);
    const routines = valuesIn(this.program).flatMap((value) => this.#routines(value));
    const runtime = this.#runtime.used.map((piece) => piece.map((line) => this.#prefixed(line)));
    const shared = runtime.filter((piece) => /^\} \w+(?<!_reader|_writer)_t;/.test(piece.at(-1) ?? ''));
    const guard = this.#prefixed('@@_GATT_H');

    const lines = paragraphs([
      blockComment(banner('c', this.profile.name)),
      [`#ifndef ${guard}`, `#define ${guard}`],
      ['stdbool', 'stddef', 'stdint', 'string'].map((name) => `#include <${name}.h>`),
      this.#prefixed(RESULTS).split('\n'),
      ...shared,
      ...declarations,
      routines.length > 0 ? ['/* The rest is how it is done. Call only what is declared above. */'] : [],
      ...runtime.filter((piece) => !shared.includes(piece)),
      ...routines,
      ['#endif'],
    ]);
    return `${lines.join('\n')}\n`;
  }

  #declaration(declaration: Declaration): string[] {
    if (declaration.kind === 'constants') return declaration.constants.map((constant) => this.#define(constant));
    const { name, note = '' } = declaration;
    const struct = (lines: string[]): string[] => ['typedef struct {', ...lines, `} ${name};`];
    switch (declaration.kind) {
      case 'alias': {
        const [wrapper, { type }] = [wrapperOf(declaration.type), declaration];
        if (wrapper) return struct(this.#members([{ name: wrapper, type, note }]));
        return annotated(`typedef ${this.#code.declare(type, name)};`, blockComment(note));
      }
      case 'list': {
        const { capacity, element } = declaration;
        const items = this.#members([{ name: `items[${capacity.name}]`, type: element, note }]);
        return [`#ifndef ${capacity.name}`, this.#define(capacity), '#endif', ...struct(['  size_t count;', ...items])];
      }
      case 'record': {
        const { members, cases } = declaration;
        if (members.length === 0) return struct(['  char unused; /* It holds no value. */']);
        const union = cases.length > 0 ? ['  union {', ...this.#members(cases, '    '), '  } as;'] : [];
        return struct([...this.#members(members), ...union]);
      }
    }
  }

  #members(members: readonly Member[], margin = '  '): string[] {
    return members.flatMap(({ name, type, note }) =>
      annotated(`${this.#code.declare(type, name)};`, blockComment(note), margin),
    );
  }

  #define({ name, value }: Constant): string {
    return `#define ${name} ${this.#code.expression(value).replace(/^-.*/, '($&)')}`;
  }

  #routines(value: ValueCode): string[][] {
    const [decoder, encoder] = signaturesOf(value);
    const wrapper = value.type.kind === 'alias' ? wrapperOf(value.type.type) : undefined;
    const on = (pointer: string): CCode =>
      new CCode((name) => this.#use(name), wrapper ? `${pointer}->${wrapper}` : `*${pointer}`);
    const writing = on('value').steps(value.encode.steps);
    return [
      [
        ...wrap(`${decoder} {`),
        `  ${this.#use('gatt_reader_t')} reader = ${this.#use('start_reading')}(data, length, ${value.longest});`,
        '  memset(out, 0, sizeof *out);',
        ...on('out').steps(value.decode.steps),
        `  return ${this.#use('finish_reading')}(&reader);`,
        '}',
      ],
      [
        ...wrap(`${encoder} {`),
        `  ${this.#use('gatt_writer_t')} writer = ${this.#use('start_writing')}(out, capacity, ${value.longest});`,
        ...(/\*value|value->/.test(writing.join()) ? [] : ['  (void)value;']),
        ...writing,
        `  return ${this.#use('finish_writing')}(&writer);`,
        '}',
      ],
    ];
  }

  #use(name: string): string {
    return this.#prefixed(this.#runtime.use(`@_${name}`));
  }

  #prefixed(text: string): string {
    return text.replaceAll('@@', this.#prefix.toUpperCase()).replaceAll('@', this.#prefix);
  }
}

function signaturesOf({ type, decode, encode }: ValueCode): [string, string] {
  return [
    `static inline int ${decode.name}(const uint8_t *data, size_t length, ${type.name} *out)`,
    `static inline int ${encode.name}(const ${type.name} *value, uint8_t *out, size_t capacity)`,
  ];
}

/** A whole value that is an array is the only member of a struct, so that it can be assigned and pointed to. */
export function wrapperOf({ kind }: Type): string | undefined {
  return kind === 'array' ? 'items' : kind === 'shortText' ? 'text' : undefined;
}

/** A number if it has 16 bits, and else its bytes as they are sent, for an initialiser. */
function uuidLines({ name, value }: UuidConstant): string[] {
  const short = shortUuid(value);
  if (short.length === 4) return [`#define ${name} 0x${short.toUpperCase()}u`];
  const bytes = Array.from(uuidToBytes(value), (byte) => `0x${hexDigits(byte, 2)}`).join(', ');
  return [`#define ${name} /* ${value}, least significant byte first */ \\`, `  ${bytes}`];
}
