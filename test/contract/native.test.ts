import { standIn } from '../native/rig.ts';
import { describeContract } from './suite.ts';

describeContract("noble's addon for macOS", {
  connect: (simulated) => standIn('macOS', simulated).connect(),
  lacks: ['applicationCodes', 'twins', 'changes'],
});

describeContract("noble's addon for Windows", {
  connect: (simulated) => standIn('Windows', simulated).connect(),
  lacks: ['attCodes', 'refusals', 'twins', 'changes'],
});
