import { UsageError } from '@gattkit/core/errors.ts';
import { didYouMean } from '@gattkit/core/suggest.ts';
import type { Define } from '../terminal/context.ts';
import { examples } from '../terminal/options.ts';
import { print } from '../terminal/output.ts';
import { TOPICS } from '../terminal/topics.ts';

export const define: Define = (command) => {
  const program = command.parent ?? command;
  command
    .description('explain a command or a topic')
    .argument('[topic]', `a command, ${[...TOPICS.keys()].join(' or ')}`)
    .action((name?: string) => {
      const subject = name === undefined ? program : program.commands.find((each) => each.name() === name);
      const topic = TOPICS.get(name ?? '');
      if (subject) subject.outputHelp();
      else if (topic) topic().forEach(print);
      else {
        const names = [...program.commands.map((each) => each.name()), ...TOPICS.keys()];
        const hint = didYouMean(name ?? '', names) || ' "gattkit help" lists them.';
        throw new UsageError(`There is no command or topic "${String(name)}".${hint}`);
      }
    });
  examples(command, 'gattkit help write', 'gattkit help types');
};
