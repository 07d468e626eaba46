import type { Profile } from '../../profile/profile.ts';
import { annotated, banner, indent, paragraphs, wrap } from '../lines.ts';
import { lowerProfile, prefixOf } from '../lower/lower.ts';
import { pascalCase } from '../names.ts';
import {
  type Constant,
  type Declaration,
  type Program,
  type Routine,
  type UuidConstant,
  type ValueCode,
  valuesIn,
} from '../program.ts';
import { Runtime } from '../runtime.ts';
import { comment, PascalCode, quoted } from './code.ts';
import { PASCAL_RUNTIME } from './runtime.ts';
import { pascalSpelling } from './spelling.ts';

const OPENING = `unit @Gatt;

{$IFDEF FPC}{$MODE DELPHI}{$ENDIF}
{$BOOLEVAL OFF}

interface

uses
  SysUtils;

const
  @GattInvalidLength = $0D;
  @GattValueNotAllowed = $13;

type
  // Raised for bytes that are no value, and for a value that cannot be sent.
  E@GattError = class(Exception)
  public
    AttError: Byte; // what a device would answer these bytes with, or 0 from an encoder
  end;`;

/** Lines that stand under `const`, under `type`, or by themselves. */
type Block = readonly [section: 'const' | 'type' | '', lines: readonly string[]];

export function unitName(profile: Profile): string {
  return `${pascalCase(prefixOf(profile))}Gatt`;
}

/** One unit for Delphi and Free Pascal. */
export class PascalUnit {
  readonly program: Program;
  readonly #runtime = new Runtime(PASCAL_RUNTIME, /^(?:function |procedure | {2}(?=\S+ = record))([\w@]+)/m);
  readonly #prefix: string;
  readonly #code = new PascalCode((name) => this.#use(name));

  constructor(private readonly profile: Profile) {
    this.#prefix = pascalCase(prefixOf(profile));
    const reserved = this.#prefixed(OPENING + PASCAL_RUNTIME).match(/\w+/g) ?? [];
    this.program = lowerProfile(profile, pascalSpelling(prefixOf(profile), reserved));
  }

  print(): string {
    const blocks = this.program.services.flatMap(({ label, uuid, characteristics }) => [
      uuidBlock(`Service ${label}`, uuid),
      ...characteristics.flatMap((each) => [
        uuidBlock(each.comment, each.uuid),
        ...each.values.flatMap((value): Block[] => [
          ...value.declarations.flatMap((declaration) => this.#declaration(declaration)),
          ['', signaturesOf(value).flatMap(wrap)],
        ]),
      ]),
    ]);
    const routines = valuesIn(this.program).flatMap((value) => this.#routines(value));
    const runtime = this.#runtime.used.map((piece) => piece.map((line) => this.#prefixed(line)));
    const shared = runtime.filter(([first]) => first?.startsWith(' '));

    const lines = paragraphs([
      comment(banner('pascal', this.profile.name)),
      this.#prefixed(OPENING).split('\n'),
      ...shared,
      ...blocks.map(([section, own], index) =>
        section && section !== blocks[index - 1]?.[0] ? [section, ...own] : own,
      ),
      ['implementation'],
      ...runtime.filter((piece) => !shared.includes(piece)),
      ...routines,
      ['end.'],
    ]);
    const text = `${lines.join('\n')}\n`;
    // Without a byte-order mark, Delphi reads a file in the system's code page.
    return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
  }

  #declaration(declaration: Declaration): Block[] {
    const constants = (all: readonly Constant[]): Block => [
      'const',
      all.map(({ name, value }) => `  ${name} = ${this.#code.expression(value)};`),
    ];
    if (declaration.kind === 'constants') return [constants(declaration.constants)];
    const { name, note = '' } = declaration;
    const alias = (type: string): Block => ['type', annotated(`${name} = ${type};`, comment(note), '  ')];
    if (declaration.kind === 'alias') return [alias(this.#code.type(declaration.type))];
    if (declaration.kind === 'list')
      return [constants([declaration.capacity]), alias(`array of ${this.#code.type(declaration.element)}`)];
    // A variant part could not hold strings or dynamic arrays, so each case has a field to itself.
    const fields = [...declaration.members, ...declaration.cases].flatMap((member) =>
      annotated(`${member.name}: ${this.#code.type(member.type)};`, comment(member.note), '    '),
    );
    return [['type', [`  ${name} = record`, ...fields, '  end;']]];
  }

  #routines(value: ValueCode): string[][] {
    const [decoder, encoder] = signaturesOf(value);
    const label = quoted(value.label);
    return [
      this.#routine(decoder, value.decode, 'Result', 'Reader', [
        [`Reader := ${this.#use('StartReading')}(Bytes, ${value.longest});`, `Result := Default(${value.type.name});`],
        [`${this.#use('FinishReading')}(Reader, ${label});`],
      ]),
      this.#routine(encoder, value.encode, 'Value', 'Writer', [
        [`Writer := ${this.#use('StartWriting')}(${label}, ${value.longest});`],
        ['Result := Writer.Data;'],
      ]),
    ];
  }

  #routine(
    head: string,
    { steps }: Routine,
    value: string,
    cursor: string,
    [first, last]: [string[], string[]],
  ): string[] {
    const code = new PascalCode((name) => this.#use(name), value);
    code.locals.set(cursor, `T${cursor}`);
    const body = code.steps(steps);
    const locals = [...new Set(code.locals.values())].flatMap((type) => {
      const names = [...code.locals].flatMap(([name, own]) => (own === type ? [name] : []));
      return wrap(`  ${names.join(', ')}: ${type};`);
    });
    return [...wrap(head), 'var', ...locals, 'begin', ...indent(first), ...body, ...indent(last), 'end;'];
  }

  #use(name: string): string {
    return this.#prefixed(this.#runtime.use(name));
  }

  #prefixed(text: string): string {
    return text.replaceAll('@', this.#prefix);
  }
}

function signaturesOf({ type, decode, encode }: ValueCode): [string, string] {
  return [
    `function ${decode.name}(const Bytes: TBytes): ${type.name};`,
    `function ${encode.name}(const Value: ${type.name}): TBytes;`,
  ];
}

function uuidBlock(text: string, { name, value }: UuidConstant): Block {
  return ['const', indent([...comment(text), `${name}: TGUID = '{${value.toUpperCase()}}';`])];
}
