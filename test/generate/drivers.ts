import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CHeader, wrapperOf } from '@gattkit/core/generate/c/header.ts';
import { PascalUnit, unitName } from '@gattkit/core/generate/pascal/unit.ts';
import { valuesIn } from '@gattkit/core/generate/program.ts';
import { tool } from '../support/tools.ts';

// Programs around generated code. Each reads lines of integers: the number of a type, and then either 0 and bytes to
// decode, or 1 and the tokens of a value. It prints the ATT error, and if that is 0, what the value encodes to.

export const compilers = { gcc: tool('gcc'), gxx: tool('gxx'), fpc: tool('fpc') };
export const STRICT = ['-Wall', '-Wextra', '-Wconversion', '-Wshadow', '-pedantic', '-Werror'];
export const SANITIZED = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

export async function run(folder, program, args = [], input = '') {
  // The leak checker needs ptrace, which containers may forbid, and generated C has no heap.
  const env = { ...process.env, ASAN_OPTIONS: 'detect_leaks=0' };
  const running = promisify(execFile)(program, args, { cwd: folder, env, maxBuffer: 2 ** 28 });
  running.child.stdin.on('error', () => {}).end(input);
  const { stdout } = await running.catch(({ stdout, stderr }) => {
    throw new Error(`${program} failed:\n${stderr.slice(0, 3000)}\n${stdout.slice(-3000)}`);
  });
  return stdout;
}

const declaredIn = (values) => values.flatMap(({ declarations }) => declarations).filter(({ name }) => name);
const MEMBERS = {
  medfloat: ['mantissa', 'exponent'],
  u128: ['lower', 'upper'],
  i128: ['lower', 'upper'],
  datetime: ['year', 'month', 'day', 'hour', 'minute', 'second'],
};

function loadC(type, place, depth = 0) {
  const i = `i${depth}`;
  if (type.kind === 'integer' || type.name === 'bool') return `${place} = next();`;
  if (type.kind === 'array')
    return `for (int ${i} = 0; ${i} < ${type.count}; ${i}++) { ${loadC(type.element, `${place}[${i}]`, depth + 1)} }`;
  if (type.kind === 'shortText') return `for (int n = next(), at = 0; at < n; at++) ${place}[at] = next();`;
  if (type.kind !== 'builtin') return `load_${type.name}(&${place});`;
  if (MEMBERS[type.name]) return MEMBERS[type.name].map((name) => `${place}.${name} = next();`).join(' ');
  if (type.name === 'uuid') return `for (int at = 0; at < 16; at++) ${place}.bytes[at] = next();`;
  if (type.name[0] === 'f')
    return `{ uint${type.name.slice(1)}_t bits = next(); memcpy(&${place}, &bits, sizeof bits); }`;
  return `${place}.data = bytes(&${place}.length);`;
}

function loaderC(type) {
  if (type.kind === 'alias') return loadC(type.type, wrapperOf(type.type) ? `v->${wrapperOf(type.type)}` : '(*v)');
  if (type.kind === 'list') {
    const item = loadC(type.element, 'v->items[i]');
    return `v->count = next(); for (size_t i = 0; i < v->count && i < ${type.capacity.name}; i++) { ${item} }`;
  }
  const members = type.members.map((member) => `if (next()) { ${loadC(member.type, `v->${member.name}`)} }`);
  const cases = type.cases.map((member, at) => `case ${at}: { ${loadC(member.type, `v->as.${member.name}`)} } break;`);
  return [...members, cases.length > 0 ? `switch (next()) { ${cases.join(' ')} }` : ''].join('\n');
}

export async function buildC(folder, profile) {
  const header = new CHeader(profile);
  const values = valuesIn(header.program);
  writeFileSync(join(folder, 'gatt.h'), header.print());
  const trials = values.map(
    ({ type, decode, encode }, index) => `case ${index}: TRY(${type.name}, ${decode.name}, ${encode.name}) break;`,
  );
  const source = `#include "gatt.h"
#include "gatt.h"
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wunused"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#include <stdio.h>
#include <stdlib.h>
static long long next(void) { long long token; if (scanf("%lld", &token) != 1) exit(0); return token; }
/* Every buffer is exactly as long as it is said to be, so the sanitizer sees a step outside it. */
static void *bytes(size_t *length) {
  uint8_t *data = (*length = next()) ? malloc(*length) : NULL;
  for (size_t at = 0; at < *length; at++) data[at] = next();
  return data;
}
static void try(size_t size, void (*load)(void *), int (*decode)(const uint8_t *, size_t, void *),
    int (*encode)(const void *, uint8_t *, size_t)) {
  static uint8_t out[20000];
  void *value = calloc(1, size);
  int error = 0;
  size_t given;
  if (next()) load(value);
  else { uint8_t *data = bytes(&given); error = decode(data, given, value); }
  memset(out, 0xEE, sizeof out);
  int length = error ? 0 : encode(value, out, sizeof out);
  printf("%d %s", error, length < 0 ? "refused" : "");
  for (int at = 0; at < length; at++) printf("%02x", out[at]);
  for (int room = length; room > 0; room = room > length - 2 ? room - 1 : room / 2) {
    uint8_t *tight = malloc(room);
    if (encode(value, tight, room) != (room == length ? length : -2)) printf(" wrong with room for %d", room);
    free(tight);
  }
  if (length > 0 && encode(value, NULL, 0) != -2) printf(" wrong with no room");
  puts("");
  free(value);
}
typedef void (*any)(void);
#define TRY(type, decode, encode) try(sizeof(type), (void (*)(void *))(any)load_##type, \\
  (int (*)(const uint8_t *, size_t, void *))(any)decode, (int (*)(const void *, uint8_t *, size_t))(any)encode);
${declaredIn(values)
  .map((type) => `static void load_${type.name}(${type.name} *v) { ${loaderC(type)} }`)
  .join('\n')}
int main(void) { for (;;) switch (next()) { ${trials.join('\n')} } }
`;
  writeFileSync(join(folder, 'driver.c'), source);
  await run(folder, compilers.gcc, ['-std=c99', ...STRICT, ...SANITIZED, 'driver.c', '-o', 'driver']);
  writeFileSync(join(folder, 'user.cpp'), '#include "gatt.h"\n');
  await run(folder, compilers.gxx, ['-std=c++11', ...STRICT, '-fsyntax-only', 'user.cpp']);
  return values;
}

function loadPascal(type, place, depth = 0) {
  const i = `I${depth}`;
  if (type.kind === 'integer') return `${place} := ${type.bits === 64 && !type.signed ? 'UInt64' : ''}(Next);`;
  if (type.kind === 'array')
    return `for ${i} := 0 to ${type.count - 1} do begin ${loadPascal(type.element, `${place}[${i}]`, depth + 1)} end;`;
  if (type.kind === 'shortText' || /^utf(8|16)$/.test(type.name)) return `${place} := NextText;`;
  if (type.kind !== 'builtin') return `Load${type.name}(${place});`;
  const cast = (name) => (name === 'lower' || type.name === 'u128' ? 'UInt64' : '');
  if (MEMBERS[type.name]) return MEMBERS[type.name].map((name) => `${place}.${name} := ${cast(name)}(Next);`).join(' ');
  return {
    bool: `${place} := Next = 1;`,
    bytes: `${place} := NextBytes(Next);`,
    uuid: `${place} := TGUID.Create(NextBytes(16), TEndian.Big);`,
    f32: `PCardinal(@${place})^ := Next;`,
    f64: `PInt64(@${place})^ := Next;`,
  }[type.name];
}

function loaderPascal(type) {
  if (type.kind === 'alias') return loadPascal(type.type, 'V');
  if (type.kind === 'list') {
    const item = loadPascal(type.element, 'V[I]');
    return `SetLength(V, Next); for I := 0 to High(V) do if I < ${type.capacity.name} then begin ${item} end;`;
  }
  const members = type.members.map(
    (member) => `if Next = 1 then begin ${loadPascal(member.type, `V.${member.name}`)} end;`,
  );
  const cases = type.cases.map((member, at) => `${at}: begin ${loadPascal(member.type, `V.${member.name}`)} end;`);
  return [...members, cases.length > 0 ? `case Next of ${cases.join('\n')} end;` : ''].join('\n');
}

export async function buildPascal(folder, profile) {
  const unit = new PascalUnit(profile);
  const [name, values] = [unitName(profile), valuesIn(unit.program)];
  writeFileSync(join(folder, `${name}.pas`), unit.print());
  const loaders = declaredIn(values).map(
    (type) =>
      `procedure Load${type.name}(var V: ${type.name}); var I, I0, I1, I2, I3: Integer; begin ${loaderPascal(type)} end;`,
  );
  const trials = values.map(
    ({ type, decode, encode }, index) => `procedure Try${index}; var V: ${type.name}; begin V := Default(${type.name});
      if Next = 1 then Load${type.name}(V) else V := ${decode.name}(NextBytes(Next)); Show(${encode.name}(V)) end;`,
  );
  const source = `program Driver;
uses SysUtils, ${name};
function Next: Int64; begin if SeekEof then Halt; Read(Result) end;
function NextBytes(Count: Integer): TBytes; var I: Integer;
begin Result := nil; SetLength(Result, Count); for I := 0 to Count - 1 do Result[I] := Next end;
function NextText: UnicodeString; var I: Integer;
begin Result := ''; for I := 1 to Integer(Next) do Result := Result + WideChar(Next) end;
procedure Show(const Bytes: TBytes); var Own: Byte;
begin Write('0 '); for Own in Bytes do Write(LowerCase(IntToHex(Own, 2))); WriteLn end;
${[...loaders, ...trials].join('\n')}
begin
  while True do
    try
      case Next of ${values.map((_, index) => `${index}: Try${index};`).join('\n')} end;
    except
      on Error: E${name}Error do if Error.AttError = 0 then WriteLn('0 refused') else WriteLn(Error.AttError, ' ');
    end;
end.
`;
  writeFileSync(join(folder, 'driver.pas'), source);
  // With range and overflow checks, and for the unit, with warnings as errors.
  await run(folder, compilers.fpc, ['-Cro', '-Sew', '-v0ew', `${name}.pas`]);
  await run(folder, compilers.fpc, ['-Mdelphi', '-Cro', '-v0e', 'driver.pas']);
  return values;
}
