import type { Explored } from '../explored.ts';
import type { Explorer } from '../explorer.ts';
import type { Binding } from '../keys.ts';
import { EditScreen } from './edit.tsx';
import { WriteScreen } from './write.tsx';

/** The keys for one characteristic, in the tree and on its own screen. */
export function actionsOn(explorer: Explorer, subject: Explored): Binding[] {
  return subject.bindings({
    write: () => explorer.open(new WriteScreen(explorer, subject)),
    edit: () => explorer.open(new EditScreen(explorer, subject)),
  });
}
