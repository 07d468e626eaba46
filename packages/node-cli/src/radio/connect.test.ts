import { delay, NEVER, startWith } from 'rxjs';
import { expect, it } from 'vitest';
import { connectOver } from './connect.ts';

it("counts the simulator's short search from its first advertisement, however busy the machine was before", async () => {
  const advertisements$ = NEVER.pipe(startWith({ id: 'c0:00:00:00:00:01', name: 'Pump' }), delay(50));
  const open = () => ({ started: Promise.resolve(), advertisements$, close: () => undefined });
  const adapter = { key: open, name: 'the simulator', settleTime: 0, horizon: 1, open };
  await expect(connectOver(adapter, 'Valve', {})).rejects.toThrow('was seen in 1ms. In range: Pump.');
});
