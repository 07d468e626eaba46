import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { changingProfile } from '@gattkit/test/contract/profile.ts';
import { expect, it, onTestFinished } from 'vitest';
import { Log } from '../log/log.ts';
import { Session } from './session.ts';

it('lists the new services after a change, and offers no form in place of one that has gone', async () => {
  const plant = new SimulatedDevice(changingProfile());
  const session = new Session(await plant.connect(), { simulated: true }, new Log());
  onTestFinished(() => session.device.disconnect());
  await session.connect(false);
  const [heater, level] = ['fff1', 'fff3'].map((id) => session.channel(id));
  session.select(heater);
  level.toggleSubscription();

  plant.changeServices(changingProfile(['level', 'pump']));
  await expect.poll(() => session.channels.slice(-3).map(({ title }) => title)).toEqual(['steady', 'level', 'pump']);
  expect([session.selected.title, session.selected.can('write')]).toEqual(['heater', false]);
  expect([session.channel('fff3') === level, plant.characteristic('level').subscribed]).toEqual([true, true]);
});
