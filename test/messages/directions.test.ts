import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it } from 'vitest';
import { adapterFor, gattkit, scratchFile } from '../support/command.ts';
import { failureOf } from '../support/events.ts';
import { hex, toHex } from '../support/hex.ts';
import { tappedLink } from '../support/link.ts';

// Both directions have 3 bytes, so only the direction tells `80 05 01` from a command for 261 W.
const TRAINER = `
name: Trainer
services:
  - uuid: fff0
    characteristics:
      - name: control
        uuid: fff1
        properties: [read, write, indicate]
        type: u8
        value: 7
        writeType: { struct: { op: u8, watts: i16 } }
        notifyType: { struct: { op: u8, to: u8, result: { enum: u8, values: { success: 1 } } } }
        sim: { reply: { on: control, value: { op: 0x80, to: 5, result: success } } }
      - { uuid: 2a39, properties: [write] }
      - { uuid: 2a19, writeType: u16 }
`;
const profile = parseProfile(TRAINER);
const withProfile = () => ['--profile', scratchFile('trainer.yaml', TRAINER)];

describe('a type for each direction', () => {
  it('is known by its direction, and by default is that of a read', async () => {
    const { device } = await tappedLink({ profile });
    const control = device.characteristic('control');
    expect((await control.knownType()).name).toBe('u8');
    expect((await control.knownType({ direction: 'write' })).decode(hex('05c800'))).toEqual({ op: 5, watts: 200 });
    expect((await control.knownType({ direction: 'notify' })).decode(hex('800501')).result).toBe('success');
    expect((await device.characteristic('2a19').knownType()).size).toBe(1);
  });

  it('is only suggested for a characteristic that scripts know as hex', async () => {
    const { device } = await tappedLink({ profile });
    const reset = device.characteristic('2a39');
    expect(await reset.knownType({ direction: 'write' })).toBeUndefined();
    const type = await reset.knownType({ direction: 'write', suggested: true });
    expect(toHex(type.encode('resetEnergyExpended'))).toBe('01');
  });

  it('holds writes to the lengths of the write type, in the client and in the simulator', async () => {
    const { device } = await tappedLink({ profile });
    const control = device.characteristic('control');
    expect((await failureOf(control.write(hex('01')))).message).toMatch(/the profile says 3 bytes/);
    expect((await failureOf(control.write(hex('01'), { force: true }))).message).toMatch(/0x0D.*says 3 bytes/);
  });

  it('serves write, --wait and scenarios', async () => {
    const trainer = new SimulatedDevice(profile);
    const flags = [...withProfile(), ...(await adapterFor(trainer))];
    const { stdout } = await gattkit(['write', 'Trainer', 'control', 'op=5', 'watts=200', '--wait=control', ...flags]);
    expect(stdout).toBe('control ← 05 c8 00 (3 bytes)\ncontrol → {op: 128, to: 5, result: success}\n');
    const steps = '[{ write: control, value: { op: 5, watts: -1 }, wait: control, expect: { result: success } }]';
    const scenario = scratchFile('power.test.yaml', `device: Trainer\nsteps: ${steps}`);
    expect(await gattkit(['test', scenario, ...flags])).toMatchObject({ code: 0 });
    expect(trainer.characteristic('control').received.map(toHex)).toEqual(['05 c8 00', '05 ff ff']);
  });
});

describe('with no device', () => {
  it.each([
    ['decode control 800501', '{op: 128, to: 5, result: success}'],
    ['decode fff1 800501 --written', '{op: 128, watts: 261}'],
    ['decode control 07 --read', '7'],
    ['decode u16 0102', '513'],
    ['decode temperature 6608', '21.5 °C'],
    ['encode --as control op=5 watts=200', '05 c8 00'],
  ])('%s uses the profile', async (line, printed) => {
    expect(await gattkit([...line.split(' '), ...withProfile()])).toMatchObject({ code: 0, stdout: `${printed}\n` });
  });

  it.each([
    ['decode 2a19 57', 0, /^87 %\n$/],
    ['encode --as alert-level high', 0, /^02\n$/],
    ['decode fff1 00', 2, /No type is known for what fff1 sends/],
    ['decode batery-level 57', 2, /Did you mean battery-level/],
  ])('%s needs none', async (line, code, printed) => {
    const result = await gattkit(line.split(' '));
    expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringMatching(printed)]);
  });
});
