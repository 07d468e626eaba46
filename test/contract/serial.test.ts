import { connect } from '@gattkit/node-cli/index.ts';
import { describe } from 'vitest';
import { dongle, hasPseudoTerminals } from '../support/dongle.ts';
import { describeContract } from './suite.ts';

describe.runIf(hasPseudoTerminals)('on a pseudo-terminal', () => {
  describeContract('a Bluetooth 5 dongle', {
    connect: (simulated) =>
      connect(simulated.address, { adapter: dongle([simulated]).adapter, profile: simulated.profile }),
  });
});
