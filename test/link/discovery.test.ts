import { Att } from '@gattkit/core/att/opcodes.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runScenario } from '@gattkit/core/scenario/run.ts';
import { parseScenario } from '@gattkit/core/scenario/parse.ts';
import { adapterFor, gattkit } from '../support/command.ts';
import { hex, toHex } from '../support/hex.ts';
import { GENERIC_ATTRIBUTE, LARGE, LAST, profileOf } from '../support/large-device.ts';
import { tappedLink } from '../support/link.ts';

const service = (uuid, ...characteristics) => ({
  uuid,
  characteristics: characteristics.map((each) => (typeof each === 'string' ? { uuid: each } : each)),
});
const reached = ({ writes }) => writes.map(({ characteristic }) => characteristic);

describe('the first write to a device of 12 services, at MTU 23', () => {
  it.each([
    ['its name in the profile', LAST.name, true],
    ['a UUID that the profile lists', LAST.uuid, true],
    ['SERVICE/CHAR', `${LAST.service}/${LAST.uuid}`, false],
  ])('is at most the 16th request, by %s', async (_, selector, described) => {
    const profile = profileOf([GENERIC_ATTRIBUTE, ...LARGE]);
    const { device, simulated, requests } = await tappedLink({ profile, mtu: 23, described: described && profile });
    await device.characteristic(selector).write(hex('01 02 03 04'));
    expect(simulated.writes).toMatchObject([{ uuid: LAST.uuid, bytes: hex('01 02 03 04') }]);
    expect(requests.length).toBeLessThanOrEqual(16);
  });

  it('leaves the rest to be found later, with subscriptions kept', async () => {
    const { device, simulated } = await tappedLink({ profile: profileOf(LARGE), mtu: 23 });
    const heard = [];
    await new Promise((onReady) =>
      device
        .characteristic(LAST.name)
        .notifications({ onReady })
        .subscribe((bytes) => heard.push(toHex(bytes))),
    );
    expect(await device.services()).toHaveLength(13);
    simulated.characteristic(LAST.name).notify(hex('2a'));
    await expect.poll(() => heard).toEqual(['2a']);
  });

  it('searches for no service twice, and lists them all once many are needed', async () => {
    const { device, requests } = await tappedLink({ profile: profileOf(LARGE), mtu: 23 });
    for (const { characteristics } of LARGE)
      for (const { name } of characteristics) await device.characteristic(name).write(hex('01'));
    const searches = requests.filter((pdu) => pdu[0] === Att.findByTypeValueRequest).map(toHex);
    // One for Generic Attribute, and two for each of four services.
    expect([searches.length, new Set(searches).size]).toEqual([9, 9]);
  });
});

it("looks up only a scenario's characteristics after its reconnect, and before the next step", async () => {
  const { device, simulated, requests } = await tappedLink({ profile: profileOf(LARGE), mtu: 23 });
  const write = { write: LAST.name, value: 'u8:1' };
  const scenario = parseScenario(JSON.stringify({ steps: [write, { reconnect: true }, write] }));
  const counts = [];
  await runScenario(scenario, device, { onStep: () => counts.push(requests.splice(0).length) });
  expect(reached(simulated)).toEqual([LAST.name, LAST.name]);
  expect(counts.slice(1)).toEqual([counts[0] - 1, 1]);
});

it.each([[[]], [['--no-response']]])('succeeds with --json %j on a device that the write silences', async (flags) => {
  const simulated = new SimulatedDevice(profileOf(LARGE));
  const accept = (link) =>
    simulated.peripheral.accept({
      ...link,
      send: (channel, pdu) =>
        (simulated.writes.length === 0 || pdu[0] === Att.writeResponse) && link.send(channel, pdu),
    });
  const adapter = await adapterFor({ peripheral: { ...simulated.peripheral, accept } });
  const target = [simulated.address, `${LAST.service}/${LAST.uuid}`];
  const result = await gattkit(['write', ...target, 'u8:1', '--json', '--timeout', '2s', ...flags, ...adapter]);
  expect(result.code).toBe(0);
  expect(JSON.parse(result.stdout)).toMatchObject({ characteristic: LAST.uuid, hex: '01' });
});

describe('twins', () => {
  it.each([
    ['of the service', [service('aaa0', 'aaa1'), service('bbb0', 'bbb1'), service('aaa0', 'aaa1')]],
    ['within the service', [service('aaa0', 'aaa1', 'aaa2', 'aaa1')]],
  ])('%s are noticed, though the profile knows only one', async (_, services) => {
    const described = profileOf([service('aaa0', 'aaa1')]);
    for (const selector of ['aaa0/aaa1', 'aaa1']) {
      const { device, simulated } = await tappedLink({ profile: profileOf(services), described, mtu: 23 });
      await expect(device.characteristic(selector).write(hex('01'))).rejects.toMatchObject({
        code: 'ambiguous',
        choices: ['aaa1#1', 'aaa1#2'],
      });
      expect(simulated.writes).toEqual([]);
    }
  });

  const ACROSS = profileOf([service('aaa0', 'fff1'), service('bbb0', 'fff1')]);

  it('in other services are noticed where nothing names the service', async () => {
    const { device } = await tappedLink({ profile: ACROSS, described: false });
    await device.characteristic('bbb0/fff1').write(hex('01'));
    await expect(device.characteristic('fff1').write(hex('01'))).rejects.toMatchObject({ code: 'ambiguous' });
  });

  it('in other services still count in the selector that a program gets', async () => {
    const simulated = new SimulatedDevice(ACROSS);
    const flags = [...(await adapterFor(simulated)), '--json'];
    for (const args of [['write', 'u8:1'], ['read']]) {
      const { stdout } = await gattkit([args[0], simulated.address, 'bbb0/fff1', ...args.slice(1), ...flags]);
      expect(JSON.parse(stdout)).toMatchObject({ characteristic: 'fff1#2' });
    }
    expect(reached(simulated)).toEqual(['fff1#2']);
  });
});

describe('a search by UUID', () => {
  const TWINS = profileOf([service('aaa0', 'aaa1'), service('aaa0', 'aaa1'), service('bbb0', 'bbb1')]);
  const isSearch = (pdu) => pdu[0] === Att.findByTypeValueRequest;

  it.each([
    ['is not supported', '01 06 01 00 06'],
    ['never finds anything', '01 06 01 00 0a'],
    ['gets a malformed answer', '07 01 00 02'],
  ])('that %s gives way to a full discovery', async (_, answer) => {
    const link = await tappedLink({
      profile: TWINS,
      toDevice: (pdu, send) => (isSearch(pdu) ? link.inject(hex(answer)) : send(pdu)),
    });
    await link.device.characteristic('bbb0/bbb1').write(hex('01'));
    expect(reached(link.simulated)).toEqual(['bbb1']);
  });

  it.each([
    ['answers with one service at a time', undefined],
    ['then runs out of resources', '01 06 01 00 11'],
  ])('hides no twin where the device %s', async (_, refusal) => {
    const link = await tappedLink({
      profile: TWINS,
      described: false,
      toDevice: (pdu, send) => (refusal && isSearch(pdu) && pdu[1] > 1 ? link.inject(hex(refusal)) : send(pdu)),
      toHost: (pdu, send) => send(pdu[0] === Att.findByTypeValueResponse ? pdu.subarray(0, 5) : pdu),
    });
    await expect(link.device.characteristic('aaa0/aaa1').write(hex('01'))).rejects.toMatchObject({ code: 'ambiguous' });
  });
});

it('reaches what a link that sees every service reaches, or fails as it does', async () => {
  const [services, characteristics] = [
    fc.constantFrom('aaa0', 'bbb0', 'ccc0'),
    fc.constantFrom('fff1', 'fff2', '2a19'),
  ];
  const names = fc.constantFrom('one', 'two', 'battery-level');
  const tree = (name) =>
    fc.array(
      fc.record({
        uuid: services,
        characteristics: fc.uniqueArray(fc.record({ uuid: characteristics, name }), {
          maxLength: 3,
          comparator: (a, b) => a.name !== undefined && a.name === b.name,
        }),
      }),
      { minLength: 1, maxLength: 4 },
    );
  const ordinal = fc.constantFrom('', '', '', '#1', '#2');
  const prefix = fc.oneof(
    fc.constant(''),
    fc.tuple(services, ordinal).map((parts) => `${parts.join('')}/`),
  );
  const selector = fc.tuple(prefix, fc.oneof(characteristics, names), ordinal).map((parts) => parts.join(''));

  async function outcomes({ device, simulated }, selectors) {
    const all = [];
    for (const each of selectors) {
      const characteristic = device.characteristic(each);
      all.push(await characteristic.write(hex('01')).then(() => reached(simulated).at(-1), String));
    }
    for (const each of selectors)
      all.push(
        await device
          .characteristic(each)
          .info()
          .then((info) => info.selector, String),
      );
    await device.disconnect();
    return all;
  }

  let written = 0;
  await fc.assert(
    fc.asyncProperty(
      tree(fc.constant(undefined)),
      fc.option(tree(fc.option(names, { nil: undefined })), { nil: undefined }),
      fc.array(selector, { minLength: 1, maxLength: 4 }),
      async (real, own = real, selectors) => {
        const [profile, described] = [profileOf(real), profileOf(own)];
        const simulated = new SimulatedDevice(profile);
        const whole = await outcomes({ simulated, device: await simulated.connect({ profile: described }) }, selectors);
        expect(await outcomes(await tappedLink({ profile, described }), selectors)).toEqual(whole);
        written += simulated.writes.length;
      },
    ),
    { numRuns: 200 },
  );
  expect(written).toBeGreaterThan(50);
});
