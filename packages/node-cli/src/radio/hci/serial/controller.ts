import { isatty } from 'node:tty';
import { ProtocolError } from '@gattkit/core/errors.ts';
import type { HciChannel, HciController, HciHost } from '@gattkit/core/hci/controller.ts';
import type { SerialPort } from 'serialport';
import { loadSerialPort } from './ports.ts';
import { Receiver } from './receiver.ts';
import type { SerialSettings } from './settings.ts';
import { NOT_A_PORT, UNPLUGGED, whyNoAnswer, whyNotOpened, whyOutOfStep } from './trouble.ts';

/** How often the port is looked after, in milliseconds. */
const TICK = 500;

/** Opening the port restarts some boards, which then miss what comes while they boot. */
const MOST_RESETS = 8;

/** A controller that speaks H4 on a serial port. The host's first packet has to be Reset. */
export function serialController(settings: SerialSettings): HciController {
  return { open: (host) => new SerialChannel(settings, host) };
}

class SerialChannel implements HciChannel {
  readonly closed: Promise<void>;
  readonly #port: SerialPort;
  readonly #receiver = new Receiver((packet) => this.#open && this.host.receive(packet));
  #open = true;
  #reset: Uint8Array | undefined;
  #resets = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly settings: SerialSettings,
    private readonly host: HciHost,
  ) {
    const Port = loadSerialPort();
    const port = (this.#port = new Port({ ...settings, autoOpen: false }));
    port.on('data', (chunk: Buffer) => this.#receive(chunk));
    port.on('error', () => this.#lose(UNPLUGGED)).on('close', () => this.#lose(UNPLUGGED));
    this.closed = new Promise((resolve) => {
      port.on('close', () => resolve()).on('error', () => port.isOpen || resolve());
      port.open((error) => {
        if (error) resolve();
        this.#opened(error);
      });
    });
  }

  send(packet: Uint8Array): void {
    if (this.#receiver.inStep) this.#port.write(packet);
    else this.#reset ??= packet;
  }

  close(): void {
    const port = this.#port;
    const working = this.#open && this.#receiver.inStep;
    this.#open = false;
    clearInterval(this.#timer);
    // Closing waits for what is unsent, which flow control may hold back for ever.
    const finish = (): void => {
      if (port.isOpen) port.close();
    };
    const discard = (): void => {
      if (port.isOpen) port.flush(finish);
    };
    if (!working) return discard();
    port.drain(finish);
    setTimeout(discard, TICK).unref();
  }

  #opened(error: Error | null): void {
    if (error) return this.#lose(whyNotOpened(error, this.settings));
    if (!this.#open) return this.close();
    if (!this.#isPort()) return this.#lose(NOT_A_PORT);
    this.#timer = setInterval(() => this.#tick(), TICK);
    this.#tick();
  }

  #tick(): void {
    // serialport goes on reading a port that has hung up, unless it was waiting for data just then.
    if (!this.#isPort()) return this.#lose(UNPLUGGED);
    if (this.#receiver.inStep || this.#reset === undefined) return;
    if (this.#resets++ < MOST_RESETS) this.#port.write(this.#reset);
    else this.#lose(whyNoAnswer(this.#receiver.heard, this.settings));
  }

  /** On Windows a port has no descriptor to ask, and nothing else can be opened as one. */
  #isPort(): boolean {
    const binding = this.#port.port as { readonly fd: number | null } | undefined;
    return process.platform === 'win32' || isatty(binding?.fd ?? -1);
  }

  #receive(chunk: Uint8Array): void {
    try {
      if (this.#open) this.#receiver.add(chunk);
    } catch (error) {
      if (!(error instanceof ProtocolError)) throw error;
      this.#lose(whyOutOfStep(this.settings));
    }
  }

  #lose(reason: string): void {
    if (!this.#open) return;
    this.#open = false;
    this.close();
    this.host.lost(reason);
  }
}
