import { formatFailure } from '@gattkit/core/scenario/failure.ts';
import { labelOf } from '@gattkit/core/scenario/journal.ts';
import type { Scenario, Step } from '@gattkit/core/scenario/scenario.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import type { ReactNode } from 'react';
import type { Bench } from '../bench.ts';
import type { Session } from '../device/session.ts';
import { TextBox } from '../form/text-box.tsx';
import { useModel } from '../model.ts';
import { FileButton } from '../shell/files.tsx';
import { Icon } from '../shell/icon.tsx';
import type { Progress, Runner } from './runner.ts';

export function ScenarioView({ bench, session }: { bench: Bench; session: Session }): ReactNode {
  const { runner } = bench;
  const { scenario, progress, verdict, running, warnings } = useModel(runner);
  const { connected, device } = useModel(session);
  const [failure] = verdict?.failures ?? [];
  return (
    <section className="block" aria-labelledby="scenario-title">
      <div className="row">
        <h2 id="scenario-title">Scenario</h2>
        <FileButton bench={bench} kind="scenario">
          Open…
        </FileButton>
        {scenario && (
          <button
            className={running ? '' : 'primary'}
            disabled={!running && (!connected || runsPrograms(scenario))}
            onClick={() => (running ? runner.stop() : void bench.attempt(() => runner.run(device)))}
          >
            {running ? 'Stop' : 'Run'}
          </button>
        )}
      </div>
      {!scenario && <p className="hint">Open or drop a scenario file, and run it on this device.</p>}
      {scenario && <h3>{printable(scenario.name)}</h3>}
      {scenario &&
        [...cautions(scenario, session), ...warnings].map((text) => (
          <p key={text} className="hint warn">
            {printable(text)}
          </p>
        ))}
      <VariableFields runner={runner} />
      <div role="status">
        {verdict && (
          <p className={failure ? 'message bad' : 'message good'}>
            {failure?.error.code === 'aborted' ? 'Stopped.' : failure ? 'Failed.' : 'Every step passed.'}
          </p>
        )}
      </div>
      {/* The log has the exchanges. */}
      {verdict?.failures.map((each, index) => (
        <pre key={index}>{formatFailure({ ...each, exchanges: [] })}</pre>
      ))}
      <ol className="steps">
        {scenario?.steps.map((step, index) => (
          <StepRow key={index} step={step} progress={progress.get(step.location)} />
        ))}
      </ol>
    </section>
  );
}

function runsPrograms({ steps }: Scenario): boolean {
  return steps.some(({ keys }) => keys.run);
}

function VariableFields({ runner }: { runner: Runner }): ReactNode {
  const { declared, vars, running } = useModel(runner);
  return Array.from(declared, ([name, own]) => {
    const shown = own?.tree ?? 'needs a value';
    return (
      <label key={name} className="row">
        <code>{name}</code>
        <TextBox
          aria-label={name}
          escapes={false}
          value={vars.get(name) ?? ''}
          placeholder={typeof shown === 'string' ? shown : JSON.stringify(shown)}
          disabled={running}
          onText={(text) => runner.setVariable(name, text)}
        />
      </label>
    );
  });
}

/** A page can open neither the device nor the profile that a file names, so it says where they differ from its own. */
function cautions(scenario: Scenario, { device }: Session): string[] {
  const { device: wanted, profile, warnings } = scenario;
  return [
    ...(runsPrograms(scenario) ? ['It runs programs, which a page cannot. Use "gattkit test --allow-run".'] : []),
    ...warnings,
    ...(wanted !== undefined && wanted !== device.name ? [`It names the device ${wanted}, but runs on this one.`] : []),
    ...(profile && !device.profile ? [`It needs the profile ${profile.path}. Load that in Setup.`] : []),
  ];
}

function StepRow({ step, progress }: { step: Step; progress: Progress | undefined }): ReactNode {
  const state = progress?.state ?? 'not run';
  const remark = progress?.result?.remark ?? progress?.result?.skipped;
  return (
    <li className={progress?.state}>
      <span role="img" aria-label={state}>
        <Icon name={state === 'passed' ? 'tick' : state === 'failed' ? 'cross' : 'dot'} />
      </span>
      <code>
        {printable(labelOf(step))}
        {remark && <small>: {printable(remark)}</small>}
      </code>
      <small>
        {step.times > 1 && `${progress?.rounds ?? 0}/${step.times} `}
        {progress && `${Math.round(progress.duration)} ms`}
      </small>
    </li>
  );
}
