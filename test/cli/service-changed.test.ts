import { parseProfile } from '@gattkit/core/index.ts';
import { parseScenario } from '@gattkit/core/scenario/parse.ts';
import { runScenario } from '@gattkit/core/scenario/run.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { expect, it } from 'vitest';
import { changingProfile, swappedProfile } from '../contract/profile.ts';
import { adapterFor, gattkit } from '../support/command.ts';
import { toHex } from '../support/hex.ts';
import { tappedLink } from '../support/link.ts';

const GATT = '{ uuid: 1801, characteristics: [{ uuid: 2a05, properties: [indicate] }] }';

/** Without `setup`, `command` has the handle that `key` had. */
const lock = (toggles, first = GATT) =>
  parseProfile(`name: Lock
services:
  - ${first}
  - { uuid: aaa0, characteristics: [{ name: mode, uuid: aaa1, sim: { toggles: ${toggles} } }] }
  - { name: setup, uuid: bbb0, characteristics: [{ name: key, uuid: bbb1 }] }
  - uuid: ccc0
    characteristics:
      - { name: command, uuid: ccc1, sim: { reply: { on: status, with: echo } } }
      - { name: status, uuid: ccc2, properties: [notify] }`);

it('runs a scenario through a service that its profile takes away and brings back', async () => {
  const { device, simulated } = await tappedLink({ profile: lock('setup') });
  const scenario = parseScenario(`steps:
    - { write: command, value: u8:1, wait: status, expect: u8:1 }
    - { write: mode, value: u8:2 }
    - { write: command, value: u8:3, wait: status, expect: u8:3 }
    - { write: mode, value: u8:4 }
    - { write: key, value: u8:5 }
    - { write: mode, value: u8:6 }
    - { write: key, value: u8:7 }`);
  const failure = await runScenario(scenario, device, {});
  expect(simulated.writes.map(({ characteristic, bytes }) => `${characteristic} ${toHex(bytes)}`)).toEqual([
    'command 01',
    'mode 02',
    'command 03',
    'mode 04',
    'key 05',
    'mode 06',
  ]);
  expect(failure.error.message).toMatch(/no characteristic "key"/);
});

it.each([
  ['setpu', GATT, /profile:4: "toggles" needs one service, and the profile has 0 that are "setpu"/],
  ['generic-attribute', GATT, /profile:4: "toggles" needs Service Changed/],
  ['setup', '{ uuid: 180f, characteristics: [] }', /profile:4: "toggles" needs Service Changed/],
])('refuses a profile that toggles %s where it cannot', (toggles, first, message) => {
  expect(() => lock(toggles, first)).toThrow(message);
});

it('watches a characteristic to its new handle, and ends by name when it has gone', async () => {
  const plant = new SimulatedDevice(changingProfile());
  const level = plant.characteristic('level');
  const profiles = [swappedProfile, changingProfile(['flow'])];
  const step = () => {
    level.notify(Uint8Array.of(profiles.length));
    plant.changeServices(profiles.shift());
  };
  const stop = plant.every(50, () => level.subscribed && step());
  const result = await gattkit(['watch', plant.address, 'fff3', ...(await adapterFor(plant))]).finally(stop);
  expect(result).toMatchObject({ code: 5, stdout: '02\n01\n' });
  expect(result.stderr).toContain('Plant changed its services, and fff3 is no longer among them.');
});
