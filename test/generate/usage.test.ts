import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GENERATORS } from '@gattkit/core/generate/generate.ts';
import { parseProfile } from '@gattkit/core/profile/parse.ts';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/command.ts';
import { compilers, run, SANITIZED, STRICT } from './drivers.ts';

// Code as a user would write it, so that a change of any name or constant shows.

const profile = parseProfile(`
name: Pump
services:
  - name: control
    uuid: 6e400001-b5a3-f393-e0a9-e50e24dcca9e
    characteristics:
      - name: program
        uuid: fff1
        properties: [write, notify]
        type:
          struct:
            start: { const: 'hex:dd a5' }
            mode: { enum: i8, values: { back: -1, fast-forward: 2 } }
            alarms: { flags: u16, bits: { dry: 9 } }
            count: { countOf: steps, as: u8 }
            steps: { array: { scaled: u16be, exponent: -1, max: 50, special: { unknown: 0xffff } } }
            sum: { checksumOf: mode..steps, with: xor, as: u8 }
        notifyType: { union: u8, cases: { done: { tag: 1 }, failed: { tag: 2, type: utf8 } } }
      - { name: log, uuid: fff2, properties: [notify], framing: stream, type: { terminated: bytes, by: 'hex:0a' } }
      - { uuid: heart-rate-measurement, properties: [notify] }
`);

it.skipIf(!compilers.gcc)('is used from C by the names in the docs', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'pump_gatt.h'), GENERATORS.c(profile));
  writeFileSync(
    join(folder, 'user.c'),
    String.raw`#define PUMP_PROGRAM_STEPS_CAPACITY 2
#include "pump_gatt.h"
#include <assert.h>
#define DECODE(text) pump_program_decode((const uint8_t *)text, sizeof text - 1, &program)
int main(void) {
  static const uint8_t service[] = {PUMP_CONTROL_SERVICE_UUID}, line[600] = {0};
  assert(memcmp(service, "\x9e\xca\xdc\x24\x0e\xe5\xa9\xe0\x93\xf3\xa3\xb5\x01\x00\x40\x6e", 16) == 0);
  assert(PUMP_PROGRAM_UUID == 0xfff1 && PUMP_PROGRAM_MIN_SIZE == 7 && PUMP_PROGRAM_MAX_SIZE == 511);

  uint8_t out[601];
  pump_program_t program = {PUMP_PROGRAM_MODE_BACK, PUMP_PROGRAM_ALARMS_DRY, {2, {500, PUMP_PROGRAM_STEPS_UNKNOWN}}};
  assert(pump_program_encode(&program, out, sizeof out) == 11);
  assert(memcmp(out, "\xdd\xa5\xff\x00\x02\x02\x01\xf4\xff\xff\x0a", 11) == 0);
  assert(pump_program_encode(&program, out, 10) == PUMP_GATT_NO_ROOM);
  program.steps.items[0] = 501;
  assert(pump_program_encode(&program, out, sizeof out) == PUMP_GATT_BAD_VALUE);

  assert(DECODE("\xdd\xa5\x02\x00\x00\x01\x00\x07\x04") == 0);
  assert(program.mode == PUMP_PROGRAM_MODE_FAST_FORWARD && program.steps.count == 1 && program.steps.items[0] == 7);
  assert(DECODE("\xdd\xa5\x02\x00\x00\x01\x00\x07\x05") == 0x13);
  assert(DECODE("\xdd\xa6\x02\x00\x00\x01\x00\x07\x04") == 0x13);
  assert(DECODE("\xdd\xa5\x02\x00\x00\x01\x00\x07\x04\xff\x0a") == 0x0D);
  assert(DECODE("\xdd\xa5\x02\x00\x00\x03\x00\x00\x00\x00\x00\x00\x01") == 0x0D);

  pump_program_notify_t news;
  assert(pump_program_notify_decode((const uint8_t *)"\x02" "dry", 4, &news) == 0);
  assert(news.tag == PUMP_PROGRAM_NOTIFY_FAILED && news.as.failed.length == 3 && news.as.failed.data[0] == 'd');

  pump_log_t log = {line, sizeof line};
  assert(pump_log_encode(&log, out, sizeof out) == 601 && pump_log_decode(out, 601, &log) == 0 && log.length == 600);

  pump_heart_rate_measurement_t pulse = {.heart_rate = 300};
  assert(pump_heart_rate_measurement_encode(&pulse, out, sizeof out) == PUMP_GATT_BAD_VALUE);
  pulse.flags = PUMP_HEART_RATE_MEASUREMENT_FLAGS_WIDE;
  assert(pump_heart_rate_measurement_encode(&pulse, out, sizeof out) == 3);
  return 0;
}
`,
  );
  await run(folder, compilers.gcc, ['-std=c99', '-O2', ...STRICT, ...SANITIZED, 'user.c', '-o', 'user']);
  expect(await run(folder, './user')).toBe('');
});

it.skipIf(!compilers.fpc)('is used from Pascal by the names in the docs, and raises with the cause', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'PumpGatt.pas'), GENERATORS.pascal(profile));
  writeFileSync(
    join(folder, 'user.pas'),
    `program User;
uses SysUtils, PumpGatt;
procedure Show(const Bytes: TBytes); var Own: Byte;
begin for Own in Bytes do Write(IntToHex(Own, 2)); WriteLn end;
procedure Decode(const Bytes: TBytes);
begin
  try WriteLn(DecodePumpProgram(Bytes).Steps[0])
  except on Error: EPumpGattError do WriteLn(Error.AttError, ' ', Error.Message) end;
end;
var Value: TPumpProgram; Wide, Narrow: TBytes;
begin
  WriteLn(GUIDToString(PumpControlServiceUuid), GUIDToString(PumpProgramUuid));
  Value := Default(TPumpProgram);
  Value.Mode := PumpProgramModeBack;
  Value.Alarms := PumpProgramAlarmsDry;
  Value.Steps := [500, PumpProgramStepsUnknown];
  Wide := EncodePumpProgram(Value);
  Value.Steps := nil;
  Narrow := EncodePumpProgram(Value);
  Show(Wide);
  Show(Narrow);
  Decode([$DD, $A5, 2, 0, 0, 1, 0, 7, 4]);
  Decode([$DD, $A5, 2, 0, 0, 1, 0, 7, 5]);
  Decode([$DD, $A5, 2, 0, 0, 1, 0, 7, 4, $FF, $0A]);
  WriteLn(DecodePumpProgramNotify([PumpProgramNotifyFailed, $64]).Failed);
  Value.Steps := [501];
  try EncodePumpProgram(Value) except on Error: EPumpGattError do WriteLn(Error.Message) end;
end.
`,
  );
  await run(folder, compilers.fpc, ['-Mdelphi', '-O2', 'user.pas']);
  expect((await run(folder, './user')).trimEnd().split('\n')).toEqual([
    '{6E400001-B5A3-F393-E0A9-E50E24DCCA9E}{0000FFF1-0000-1000-8000-00805F9B34FB}',
    'DDA5FF00020201F4FFFF0A',
    'DDA5FF000200FD',
    '7',
    '19 Cannot decode program from 9 bytes. program.sum is not the xor of mode..steps.',
    '13 Cannot decode program from 11 bytes. The bytes from offset 9 on are left over, and may be a stale tail.',
    'd',
    'Cannot encode program. program.steps.item is outside 0 to 500.',
  ]);
});

it.for(['c', 'pascal'])('holds only the helpers that it uses, in %s', (language) => {
  const words = GENERATORS[language](profile).match(/\w+/g);
  const defined = [...GENERATORS[language](profile).matchAll(/^(?:static inline \S+|function|procedure) (\w+)/gm)];
  expect(defined.length).toBeGreaterThan(20);
  expect(defined.map(([, name]) => name).filter((name) => words.indexOf(name) === words.lastIndexOf(name))).toEqual([]);
});

it('tells namesakes apart by their services, so that their order has no bearing on a name', () => {
  const service = (name, uuid) => ({ name, uuid, characteristics: [{ name: 'level', uuid: 'fff1', type: 'u8' }] });
  const tanks = parseProfile(
    JSON.stringify({ name: 'Tank', services: [service('left', 'ffe0'), service('right', 'fff0')] }),
  );
  expect(GENERATORS.c(tanks).match(/\w+_level\w*_t(?=;)/g)).toEqual(['tank_left_level_t', 'tank_right_level_t']);
});

it('marks a unit as UTF-8 if it is not ASCII, since Delphi would read it in a code page', () => {
  expect(GENERATORS.pascal({ ...profile, name: 'Öfen' })).toMatch(/^\ufeff\/\/ /);
  expect(GENERATORS.pascal({ name: 'Oven', services: [] })).toMatch(/^\/\/ /);
});
