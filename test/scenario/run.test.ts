import { u8 } from '@gattkit/core/index.ts';
import { isVerdict } from '@gattkit/core/scenario/failure.ts';
import { refuse, SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it } from 'vitest';
import { run } from './rig.ts';

const withFault = (fault) => new SimulatedDevice(undefined, { faults: [fault] });

describe('writing and reading', () => {
  it('sends exactly the bytes of each value', async () => {
    const simulated = new SimulatedDevice();
    const { text, received } = await run(
      [
        '{ write: command, table: [{ value: u64:0x0102030405060708 }, { value: u32:0xAABBCCDD, response: false }] }',
        '{ write: scratch, value: [u8:1, u16be:2], read: scratch, expectBytes: 01 00 02, repeat: 2 }',
        '{ write: settings, value: { mode: boost, target: 1.15, alerts: [dryRun], runtime: 1 } }',
      ],
      simulated,
    );
    expect(text).toBeUndefined();
    expect(received).toEqual([
      '08 07 06 05 04 03 02 01',
      'dd cc bb aa',
      '01 00 02',
      '01 00 02',
      '02 73 00 02 01 00 00 00',
    ]);
    expect(simulated.writes[1].kind).toBe('command');
  });

  it('stops at a failure, and shows its line, both sides and the last exchanges', async () => {
    const { text, received, results } = await run([
      '{ write: strict, value: 258 }',
      '{ read: strict, expect: 2 }',
      '{ write: mode, value: off }',
    ]);
    expect(text.replace(/ +\+\d+ms/g, '')).toBe(`s.yaml:3: The value of strict (fff4) is not as expected.
  expected        2
  actual          258
  expected bytes  02 00 00 00
  actual bytes    02 01 00 00
                     ^^
  last exchanges:
 write strict (fff4) [02 01 00 00]
 read strict (fff4) [02 01 00 00]`);
    expect(received).toEqual(['02 01 00 00']);
    expect(results.map(({ failure }) => failure === undefined)).toEqual([true, false]);
  });

  it.each([
    ['{ read: fff9 }', 'has no characteristic "fff9"'],
    ['{ write: mode, value: turbo }', '"turbo" is not one of'],
    ['{ write: status, value: 1 }', 'cannot be written'],
    ['{ read: command }', 'cannot be read'],
    ['{ wait: mode }', 'cannot be subscribed to'],
    ['{ read: 2a01, as: u8, expect: x }', '"x"'],
  ])('writes nothing if a later step is %s', async (step, message) => {
    const { failure, text, received } = await run(['{ write: mode, value: off }', step]);
    expect(text).toContain(message);
    expect([failure.location.line, received]).toEqual([3, []]);
  });

  it("takes a type from the device's Presentation Format", async () => {
    const uuid = (short) => `0000${short}-0000-1000-8000-00805f9b34fb`;
    const descriptors = [{ uuid: uuid('2904'), value: Uint8Array.of(0x06, 0, 0x00, 0x27, 1, 0, 0) }];
    const characteristics = [{ uuid: uuid('fff1'), properties: ['read', 'write'], descriptors }];
    const simulated = new SimulatedDevice({ name: 'Plain', services: [{ uuid: uuid('fff0'), characteristics }] });
    const { text, received } = await run(['{ write: fff1, value: 258, read: fff1, expect: 258 }'], simulated);
    expect([text, received]).toEqual([undefined, ['02 01']]);
  });
});

describe('notifications', () => {
  it.each([undefined, 15])("takes no earlier write's answer for its own (interval %s)", async (interval) => {
    const steps = ['{ write: command, value: u64:1 }', '{ write: command, value: u32:7, wait: status, expect: 4 }'];
    expect((await run(steps, new SimulatedDevice(undefined, { interval }))).text).toBeUndefined();
  });

  it('takes a reply that comes before the acknowledgement, and not one sent on subscribing', async () => {
    const simulated = new SimulatedDevice();
    const status = simulated.characteristic('status').as(u8);
    status.onSubscribe(() => status.notify(1));
    simulated.characteristic('mode').onWrite(() => status.notify(2));
    expect((await run(['{ write: mode, value: off, wait: status, expect: 2 }'], simulated)).text).toBeUndefined();
  });

  it('keeps those that came since earlier steps, in order, under any name', async () => {
    const { text } = await run([
      '{ write: command, table: [{ value: u64:1 }, { value: u16:1 }] }',
      '{ read: mode }',
      '{ wait: status, expect: 8 }',
      '{ wait: fff2, expect: 2 }',
      '{ silence: status, for: 20ms }',
    ]);
    expect(text).toBeUndefined();
  });

  it('fails a silence on one that came before it, unless that was discarded', async () => {
    const [write, silence] = ['{ write: command, value: u32:1 }', '{ silence: status, for: 20ms }'];
    expect((await run([write, '{ read: mode }', silence])).text).toMatch(/expected +silence\n +actual +4\n/);
    expect((await run([write, '{ discard: status }', silence])).text).toBeUndefined();
  });

  it('fails a silence on one that comes during it', async () => {
    expect((await run(['{ silence: temperature, for: 1min }'])).text).toContain(
      'temperature (2a6e) sent a notification',
    );
  });

  it('fails when none comes in time', async () => {
    const { failure, text } = await run(['{ wait: status, within: 20ms }']);
    expect([isVerdict(failure), text]).toEqual([
      true,
      expect.stringContaining('No notification came on status (fff2) within 20ms.'),
    ]);
  });

  it('says so where it has had to drop some', async () => {
    const simulated = new SimulatedDevice();
    const status = simulated.characteristic('status').as(u8);
    simulated.characteristic('mode').onWrite(() => Array.from({ length: 10_002 }, () => status.notify(1)));
    const { text, results } = await run(['{ write: mode, value: off }', '{ wait: status, repeat: 10002 }'], simulated, {
      timeout: 50_000,
    });
    expect(text).toContain('More than 10000 notifications on status (fff2) were waiting');
    expect(results.at(-1).round).toBe(10_001);
  });
});

describe('within', () => {
  it('does not count subscribing', async () => {
    const simulated = withFault({ do: 'delay', by: 3100, on: 'subscribe' });
    expect((await run(['{ write: command, value: u32:1, wait: status, within: 3s }'], simulated)).text).toBeUndefined();
  });

  it('makes a missing answer a verdict, and never repeats the write', async () => {
    const { failure, text, received } = await run(
      ['{ write: mode, value: off, within: 300ms }'],
      withFault({ do: 'ignore', on: 'write' }),
    );
    expect(text).toContain('The device did not answer within 300ms. The outcome of the write is unknown');
    expect([isVerdict(failure), received]).toEqual([true, ['00']]);
  });
});

describe('refusals', () => {
  it('reach the device, though the profile or the properties forbid them', async () => {
    const { text, received } = await run([
      '{ write: strict, value: u64:1, expectError: 0x0d, read: strict, expect: 0 }',
      '{ write: status, value: 1, expectError: write not permitted }',
      '{ read: command, expectError: ReadNotPermitted }',
    ]);
    expect([text, received]).toEqual([undefined, ['01 00 00 00 00 00 00 00', '01']]);
  });

  it.each([
    ['{ write: strict, value: 1, expectError: 0x0d }', /did not refuse 4 bytes on strict.*\n.*\(0x0D\)\n.*accepted/],
    ['{ read: mode, expectError: 2 }', /did not refuse a read of mode/],
    [
      '{ write: mode, value: off, expectError: 0x81 }',
      /expected +Application Error \(0x81\)\n +actual +Application Error \(0x80\)/,
    ],
    ['{ write: mode, value: off }', /refused 1 byte on mode \(fff3\): Application Error \(0x80\)/],
    ['{ write: strict, value: u8:1, expectError: 0x0d, read: strict, expect: 1 }', /is not as expected/],
  ])('fail %s', async (step, pattern) => {
    const simulated = new SimulatedDevice();
    simulated.characteristic('mode').onWrite(() => refuse(0x80));
    const { failure, text } = await run([step], simulated);
    expect(text).toMatch(pattern);
    expect(isVerdict(failure)).toBe(true);
  });
});

describe('the link', () => {
  const sayingGoodbye = () => {
    const simulated = new SimulatedDevice();
    simulated.characteristic('mode').onWrite(() => {
      simulated.characteristic('status').as(u8).notify(99);
      simulated.after(200, () => simulated.dropLink());
    });
    return simulated;
  };

  it('may end in place of the acknowledgement, and notifies again after reconnecting', async () => {
    const steps = [
      '{ write: mode, value: off, expectDisconnect: true }',
      '{ pause: 5ms }',
      '{ reconnect: true, repeat: 2 }',
      '{ write: command, value: u32:1, wait: status, expect: 4 }',
    ];
    const { text, received } = await run(steps, withFault({ do: 'drop', on: 'write', characteristic: 'mode' }));
    expect([text, received]).toEqual([undefined, ['00', '01 00 00 00']]);
  });

  it('may end later, and what came before its end can still be taken', async () => {
    const steps = ['{ write: mode, value: off }', '{ expectDisconnect: true }', '{ wait: status, expect: 99 }'];
    expect((await run(steps, sayingGoodbye())).text).toBeUndefined();
  });

  it('fails a step that expects it to end, if it stays up', async () => {
    expect((await run(['{ expectDisconnect: true, within: 20ms }'])).text).toContain(
      'The device did not disconnect within 20ms.',
    );
  });

  it.each(['{ pause: 1min }', '{ silence: scratch, for: 1min }', '{ wait: scratch, within: 1min }'])(
    'fails %s by ending unexpectedly',
    async (step) => {
      const { failure } = await run(['{ write: mode, value: off }', step], sayingGoodbye());
      expect(failure.error.code).toBe('disconnected');
    },
  );

  it('is left alone once the signal has fired', async () => {
    const stop = new AbortController();
    const options = { signal: stop.signal, onStart: () => stop.abort() };
    const { failure, received } = await run(['{ pause: 1h }', '{ write: mode, value: off }'], undefined, options);
    expect([failure.error.code, received]).toEqual(['aborted', []]);
  });
});
