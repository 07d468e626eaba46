import { connect } from '@gattkit/node-cli/index.ts';
import { afterAll, beforeAll, describe, onTestFinished, vi } from 'vitest';
import { startBluez } from '../support/bluez/daemon.ts';
import { tool } from '../support/tools.ts';
import { describeContract } from './suite.ts';

const daemon = tool('dbus');

describe.skipIf(!daemon)('Linux', () => {
  let bluez;
  beforeAll(async () => {
    bluez = await startBluez(daemon);
    vi.stubEnv('DBUS_SYSTEM_BUS_ADDRESS', bluez.address);
  });
  afterAll(() => bluez?.close());

  describeContract('bluetoothd', {
    lacks: ['securityCodes', 'changes'],
    connect(simulated) {
      const { address, remove } = bluez.add(simulated);
      onTestFinished(remove);
      return connect(address, { adapter: 'system', profile: simulated.profile });
    },
  });
});
