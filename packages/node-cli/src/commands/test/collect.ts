import { dirname, isAbsolute, join, resolve } from 'node:path';
import { FileError, UsageError } from '@gattkit/core/errors.ts';
import { DEMO_NAME, demoProfile } from '@gattkit/core/profile/demo.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { checkPrograms, checkScenario } from '@gattkit/core/scenario/check.ts';
import type { Failure } from '@gattkit/core/scenario/failure.ts';
import type { RunOptions } from '@gattkit/core/scenario/journal.ts';
import { runScenario } from '@gattkit/core/scenario/run.ts';
import { preludeOf, type Scenario } from '@gattkit/core/scenario/scenario.ts';
import { runWidths } from '@gattkit/core/scenario/widths/run.ts';
import { subjectsOf } from '@gattkit/core/scenario/widths/subjects.ts';
import { didYouMean } from '@gattkit/core/suggest.ts';
import { loadProfile } from '../../files/profile.ts';
import { warn } from '../../terminal/output.ts';
import { loadScenarios } from './files.ts';
import { programRunner } from './programs.ts';
import type { Test } from './results.ts';

export interface Selection {
  readonly device?: readonly string[];
  readonly profile?: string;
  readonly widths?: boolean;
  readonly filter?: string;
  readonly var?: ReadonlyMap<string, string>;
  readonly allowRun?: boolean;
}

/** Every test of a run, board by board, with every file checked. `profile` is the one that `--profile` names. */
export async function collectTests(
  paths: readonly string[],
  flags: Selection,
  profile: Profile | undefined,
): Promise<Test[]> {
  const profiles = new Map<string, Profile>();
  const scenarios: [Scenario, Profile | undefined][] = [];
  const wanted = flags.filter?.toLowerCase() ?? '';
  const loaded = await loadScenarios(paths, flags.var);
  checkVariables(flags.var ?? new Map(), loaded);
  for (const scenario of loaded.filter(({ name }) => name.toLowerCase().includes(wanted))) {
    scenario.warnings.forEach(warn);
    if (!flags.allowRun) checkPrograms(scenario, 'If you trust the file, give --allow-run.');
  }
  for (const scenario of loaded) scenarios.push([scenario, profile ?? (await ownProfile(scenario, profiles))]);
  for (const own of profiles.values()) own.warnings?.forEach(warn);
  const all = [...new Set(flags.device ?? [undefined])].flatMap((device) => [
    ...scenarios.map(([scenario, own]) => scenarioTest(scenario, own, device)),
    ...(flags.widths ? widthTests(profile, flags.profile, device) : []),
  ]);

  const tests = all.filter(({ name }) => name.toLowerCase().includes(wanted));
  if (tests.every(({ run }) => typeof run === 'string')) {
    throw new UsageError(`No test that can run has "${wanted}" in its name, so nothing would be tested.`);
  }
  return tests;
}

/** A misspelt name would leave every board with the file's own value. */
function checkVariables(given: ReadonlyMap<string, string>, scenarios: readonly Scenario[]): void {
  const declared = new Set(scenarios.flatMap(({ vars }) => [...vars.keys()]));
  for (const [name, value] of given) {
    if (!declared.has(name)) {
      throw new UsageError(`--var: No scenario has "${name}" under "vars".${didYouMean(name, declared)}`);
    }
    if (value === '') warn(`--var ${name} is empty.`);
  }
}

/** Scenarios that name one file get one profile, and so one simulated device, as they would one board. */
async function ownProfile({ file, profile }: Scenario, loaded: Map<string, Profile>): Promise<Profile | undefined> {
  if (profile === undefined) return undefined;
  const given = profile.path.replaceAll('\\', '/');
  const path = isAbsolute(given) ? given : join(dirname(file), given);
  try {
    const own = loaded.get(resolve(path)) ?? (await loadProfile(path));
    loaded.set(resolve(path), own);
    return own;
  } catch (error) {
    const hasNoLine = error instanceof FileError && error.location.line === undefined;
    throw hasNoLine ? new FileError(error.message, profile.location) : error;
  }
}

function scenarioTest(scenario: Scenario, profile: Profile | undefined, wanted: string | undefined): Test {
  const { name, file } = scenario;
  const device = wanted ?? scenario.device ?? profile?.name;
  if (device === undefined) throw new FileError('No device is named. Add "device", or give --device.', { file });
  checkScenario(scenario, profile ?? builtIn(device));
  const run: Test['run'] = async (connect, options) => {
    const failures = new Set<Failure | undefined>();
    const onStep: RunOptions['onStep'] = (result) => {
      failures.add(result.failure);
      options.onStep?.(result);
    };
    const runProgram = programRunner(dirname(file), device);
    failures.add(await runScenario(scenario, connect, { ...options, onStep, runProgram }));
    return [...failures].filter((failure) => failure !== undefined);
  };
  return { name, file, device, profile, run, preparesDevice: preludeOf(scenario).length > 0 };
}

function widthTests(given: Profile | undefined, file = DEMO_NAME, wanted?: string): Test[] {
  const profile = given ?? builtIn(wanted);
  if (profile === undefined) throw new UsageError('--widths takes the widths from a profile. Give --profile FILE.');
  const subjects = subjectsOf(profile);
  if (subjects.every((subject) => 'reason' in subject)) {
    const reasons = subjects.map(({ label, reason }) => ` ${label}: ${reason}.`).join('');
    throw new FileError(`No characteristic can be probed, so nothing would be tested.${reasons}`, { file });
  }
  return subjects.map((subject) => ({
    name: `widths of ${subject.label}`,
    file,
    device: wanted ?? profile.name,
    profile: given,
    run:
      'reason' in subject
        ? subject.reason
        : async (connect, options) => runWidths(subject, await connect(options), { ...options, file }),
  }));
}

function builtIn(device: string | undefined): Profile | undefined {
  return device === DEMO_NAME ? demoProfile() : undefined;
}
