import { Argument } from 'commander';
import type { Define } from '../../terminal/context.ts';
import { examples } from '../../terminal/options.ts';
import { print } from '../../terminal/output.ts';
import { SCRIPTS } from './scripts.ts';

export const define: Define = (command) => {
  command
    .summary('print the completion script for a shell')
    .description(
      'Print the script that makes Tab complete commands, flags, types, and the names in a profile. ' +
        'Completing never uses the radio.',
    )
    .addArgument(new Argument('<shell>', 'the shell').choices(Object.keys(SCRIPTS)))
    .action((shell: keyof typeof SCRIPTS) => print(SCRIPTS[shell]));
  examples(
    command,
    'eval "$(gattkit completion bash)"    # in ~/.bashrc',
    'eval "$(gattkit completion zsh)"     # in ~/.zshrc, after compinit',
    'gattkit completion fish > ~/.config/fish/completions/gattkit.fish',
  );
};
