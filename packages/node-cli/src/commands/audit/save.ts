import { stat } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';
import { profileText } from '@gattkit/core/audit/replay/profile-text.ts';
import type { Recording } from '@gattkit/core/audit/replay/recorder.ts';
import { replayOf } from '@gattkit/core/audit/replay/replay.ts';
import { scenarioText } from '@gattkit/core/audit/replay/scenario-text.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { backUp } from '../../files/backup.ts';
import { replaceFile } from '../../files/replace.ts';
import { note, warn } from '../../terminal/output.ts';
import { count, describeDevice } from './subject.ts';

const NAME_THE_HANDLES =
  'A phone that knows a device does not discover it again. Forget the device, switch Bluetooth off and on and record ' +
  'anew, or find the handles with --summary and name them as in --handle 0x0012=fff1.';

export interface Destinations {
  readonly saveProfile?: string | undefined;
  readonly saveScenario?: string | undefined;
}

/** Refuses to save over what is being read, or both files as one. */
export async function checkDestinations(
  { saveProfile, saveScenario }: Destinations,
  capture: string,
  profile: string | undefined,
): Promise<void> {
  const files = {
    'the capture': capture,
    '--profile': profile,
    '--save-profile': saveProfile,
    '--save-scenario': saveScenario,
  };
  const roles = new Map<string, string>();
  for (const [role, file] of Object.entries(files)) {
    if (file === undefined) continue;
    const saved = role.startsWith('--save');
    if (saved && (file === '' || file === '-')) throw new UsageError(`${role} takes the name of a file.`);
    const found = await stat(file, { bigint: true }).catch(() => undefined);
    const identity = found?.ino ? `${found.dev} ${found.ino}` : resolve(file);
    const other = roles.get(identity);
    if (saved && other) throw new UsageError(`${role} and ${other} are both ${file}. Choose another file.`);
    roles.set(identity, role);
  }
}

/** Writes neither file unless there is something to put in each. */
export async function save(
  recordings: readonly Recording[],
  { saveProfile, saveScenario }: Destinations,
  profile: Profile | undefined,
): Promise<void> {
  const recording = choose(recordings);
  const replay = replayOf(recording, profile);
  if (replay.tree.length === 0)
    throw new UsageError(`Nothing was saved, since the capture shows no UUIDs. ${NAME_THE_HANDLES}`);
  for (const [reason, amount] of replay.omitted) warn(`Left out: ${count(amount, 'operation')} ${reason}.`);
  if (recording.fullAt !== undefined)
    warn(`Left out: all from frame ${recording.fullAt} on, which is too much for one file.`);
  if (saveScenario !== undefined && replay.exchanges.length === 0)
    throw new UsageError('Nothing was saved, since the capture has no read or write that a scenario could repeat.');

  if (saveProfile !== undefined) await keep(saveProfile, profileText(replay));
  if (saveScenario === undefined) return;
  const path = saveProfile && relative(dirname(saveScenario), saveProfile).replaceAll(sep, '/');
  await keep(saveScenario, scenarioText(replay, path));
}

/** One that was connected before the capture began cannot be chosen with --device, so the busiest is taken then. */
function choose(recordings: readonly Recording[]): Recording {
  const [busiest, other] = recordings.toSorted((a, b) => b.writes - a.writes);
  if (busiest === undefined) throw new UsageError('Nothing was saved, since the capture shows no device in use.');
  if (other === undefined) return busiest;
  const devices = recordings.map(({ connection }) => describeDevice(connection)).join(', ');
  if (busiest.connection.address !== undefined)
    throw new UsageError(
      `Nothing was saved, since the capture has several devices: ${devices}. Choose one with --device.`,
    );
  warn(`The capture has several devices: ${devices}. Only connection ${busiest.connection.number} is saved.`);
  return busiest;
}

async function keep(file: string, text: string): Promise<void> {
  const backup = await backUp(file, text);
  await replaceFile(file, text);
  note(`Saved ${printable(file)}.${backup === undefined ? '' : ` The old file is kept as ${printable(backup)}.`}`);
}
