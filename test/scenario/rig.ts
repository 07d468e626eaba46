import { formatFailure } from '@gattkit/core/scenario/failure.ts';
import { parseScenario } from '@gattkit/core/scenario/parse.ts';
import { runScenario } from '@gattkit/core/scenario/run.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect } from '@gattkit/node-cli/index.ts';
import { toHex } from '@gattkit/test/support/hex.ts';
import { onTestFinished } from 'vitest';

/** Runs a scenario's text through noble. */
export async function play(content, simulated = new SimulatedDevice(), { profile, vars, ...options } = {}) {
  const device = await connect(simulated.address, { controller: new VirtualController([simulated]), profile });
  onTestFinished(() => device.disconnect());
  const scenario = parseScenario(content, { file: 's.yaml', vars: new Map(Object.entries(vars ?? {})) });
  const results = [];
  const warnings = [];
  const listeners = { onStep: (result) => results.push(result), onWarning: (warning) => warnings.push(warning) };
  const failure = await runScenario(scenario, device, { ...listeners, ...options });
  await device.disconnect();
  return {
    failure,
    text: failure && formatFailure(failure),
    results,
    warnings,
    received: simulated.writes.map(({ bytes }) => toHex(bytes)),
  };
}

export const listOf = (key, steps) => `${key}:\n${steps.map((step) => `  - ${step}\n`).join('')}`;

/** The first step stands on line 2. */
export const run = (steps, simulated?, options?) => play(listOf('steps', steps), simulated, options);
