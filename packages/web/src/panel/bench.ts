import type { Device } from '@gattkit/core/client/device.ts';
import { AbortError, messageOf } from '@gattkit/core/errors.ts';
import { readDocument } from '@gattkit/core/file/document.ts';
import { decodeFile } from '@gattkit/core/file/encoding.ts';
import { MAX_FILE_BYTES } from '@gattkit/core/file/limits.ts';
import { parseProfile } from '@gattkit/core/profile/parse.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { connect } from '../index.ts';
import { Session } from './device/session.ts';
import { Log } from './log/log.ts';
import { Model } from './model.ts';
import { parseState, type ProfileFile } from './saved/state.ts';
import type { Store } from './saved/store.ts';
import { Runner } from './scenario/runner.ts';

export type FileKind = 'profile' | 'scenario' | 'state';

interface Notice {
  readonly tone: 'good' | 'bad';
  readonly text: string;
}

/** All that the panel works with: the saved state, the device, the log and the scenario. */
export class Bench extends Model {
  readonly log = new Log();
  readonly runner = new Runner();
  session: Session | undefined;
  /** The profile that was loaded when the session began, whether or not it uses it. */
  profileAtConnect: ProfileFile | undefined;
  connecting = false;
  notice: Notice | undefined;

  constructor(
    readonly store: Store,
    /** Connects to a simulated device: the built-in one, unless it is given a profile. */
    private readonly simulator: (profile: Profile | undefined) => Promise<Device>,
  ) {
    super();
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    this.changed();
  }

  /** Runs something that the user asked for, and tells them if it fails. Giving up is no failure. */
  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof AbortError)) this.tell({ tone: 'bad', text: messageOf(error) });
    }
  }

  /** Opens the browser's chooser. */
  choose(): Promise<void> {
    const { profile, services } = this.store.state;
    const extra = services.split(/[\s,;]+/).filter(Boolean);
    return this.#open(false, profile, (parsed) => connect({ profile: parsed, services: extra }));
  }

  simulate(profile: ProfileFile | undefined): Promise<void> {
    return this.#open(true, profile, this.simulator);
  }

  reconnect(): Promise<void> {
    return this.#whileConnecting(() => this.session?.connect(this.store.state.readOnConnect));
  }

  async close(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    this.changed();
    await session?.device.disconnect();
  }

  /** Takes a file that was picked or dropped. What a dropped one is, its keys tell. */
  openFile(file: File, kind?: FileKind): Promise<void> {
    return this.attempt(async () => {
      // One byte past the limit is enough for the reader to refuse it.
      const content = new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer());
      const found = kindOf(content, file.name);
      this.tell(undefined);
      this.#take(kind ?? found, file.name, content);
    });
  }

  /** `gattkit panel --profile` puts its profile in this file, which holds `null` on any other host. */
  loadServedProfile(): Promise<void> {
    return this.attempt(async () => {
      const response = await fetch('profile.json');
      const served = response.ok ? ((await response.json()) as ProfileFile | null) : null;
      if (served) this.#take('profile', served.file, served.text);
    });
  }

  #take(kind: FileKind, file: string, content: Uint8Array | string): void {
    const text = decodeFile(content, file);
    if (kind === 'scenario') {
      this.runner.load(file, content);
      if (!this.session) this.tell({ tone: 'good', text: `Loaded ${file}. Connect to a device to run it.` });
    } else if (kind === 'profile') {
      const { warnings } = parseProfile(content, { file });
      this.store.update(() => ({ profile: { file, text } }));
      if (warnings) this.tell({ tone: 'bad', text: `Loaded, with a warning. ${warnings.join(' ')}` });
    } else {
      const imported = parseState(text, file);
      if (imported.profile) parseProfile(imported.profile.text, imported.profile);
      this.store.merge(imported);
      this.tell({ tone: 'good', text: `Imported ${file}.` });
    }
  }

  #open(
    simulated: boolean,
    profile: ProfileFile | undefined,
    open: (profile: Profile | undefined) => Promise<Device>,
  ): Promise<void> {
    return this.#whileConnecting(async () => {
      // The chooser may give the same device again, and its old link must have ended by then.
      await this.session?.device.disconnect();
      const device = await open(profile && parseProfile(profile.text, profile));
      this.runner.clear();
      this.session = new Session(device, { simulated, profile }, this.log);
      this.profileAtConnect = this.store.state.profile;
      this.changed();
      await this.session.connect(this.store.state.readOnConnect);
    });
  }

  async #whileConnecting(work: () => unknown): Promise<void> {
    if (this.connecting) return;
    this.connecting = true;
    this.tell(undefined);
    await this.attempt(work);
    this.connecting = false;
    this.changed();
  }
}

function kindOf(content: Uint8Array, file: string): FileKind {
  const keys = Object.keys(readDocument(content, file).tree);
  return keys.includes('steps') ? 'scenario' : keys.includes('writes') ? 'state' : 'profile';
}
