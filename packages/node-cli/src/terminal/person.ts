import { createInterface } from 'node:readline/promises';
import type { UsageError } from '@gattkit/core/errors.ts';
import { type Agent, parsePasskey } from '../radio/agent.ts';
import { isTerminal, note, paintError, withoutTransient } from './output.ts';

const sixDigits = (number: number): string => paintError.bold(String(number).padStart(6, '0'));

/** Whoever is at the terminal, if somebody is. */
export function personAtTerminal(): Agent | undefined {
  if (!process.stdin.isTTY || !isTerminal(process.stderr)) return undefined;
  let shown: number | undefined;
  return {
    capability: 'KeyboardDisplay',
    async passkey(signal) {
      for (;;) {
        const answer = await ask('The device asks to pair. Its passkey: ', signal);
        try {
          return answer ? parsePasskey(answer) : undefined;
        } catch (error) {
          note((error as UsageError).message);
        }
      }
    },
    compare: async (number, signal) =>
      /^y(es)?$/i.test(await ask(`The device asks to pair. Does it show ${sixDigits(number)}? [y/N] `, signal)),
    display(passkey) {
      // It is given again for each key that is pressed on the device.
      if (passkey !== shown) note(`The device asks to pair. Type ${sixDigits(passkey)} on it.`);
      shown = passkey;
    },
  };
}

/** Resolves with nothing if the question is withdrawn, or the input ends. The answer leaves the screen with it. */
function ask(question: string, signal: AbortSignal): Promise<string> {
  return withoutTransient(async () => {
    const lines = createInterface({ input: process.stdin, output: process.stderr, historySize: 0 });
    const closed = new Promise<string>((resolve) => lines.once('close', () => resolve('')));
    // While it reads keys, Ctrl-C is one of them and no signal.
    lines.once('SIGINT', () => process.emit('SIGINT'));
    const answer = await Promise.race([lines.question(question, { signal }).catch(() => ''), closed]);
    lines.close();
    if (answer !== '') process.stderr.write('\x1b[A\x1b[K');
    return answer.trim();
  });
}
