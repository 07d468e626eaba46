import { VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect } from '@gattkit/node-cli/index.ts';
import { blenoPeripheral } from '../support/bleno.ts';
import { describeContract } from './suite.ts';

describeContract("noble, against bleno's GATT server", {
  // bleno has Service Changed, but never indicates it.
  lacks: ['changes'],
  connect(simulated) {
    const controller = new VirtualController([{ peripheral: blenoPeripheral(simulated) }]);
    return connect(simulated.name, { controller, profile: simulated.profile });
  },
});
