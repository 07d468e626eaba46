import { ValueError } from '../errors.ts';
import { formatDuration } from '../text/duration.ts';
import type { TextTree } from '../text/syntax.ts';
import type { StepKeys } from './schema.ts';

type Key = keyof StepKeys;

const ABOUT_THE_ANSWER: readonly Key[] = ['as', 'expect', 'expectBytes', 'expectLength'];

/** What a step can do, and the keys that each takes. A step with several is a write and what follows it. */
const ACTIONS = new Map<Key, readonly Key[]>([
  ['write', ['value', 'response', 'force', 'expectError', 'within']],
  ['read', [...ABOUT_THE_ANSWER, 'force', 'expectError', 'within', 'save']],
  ['wait', [...ABOUT_THE_ANSWER, 'until', 'within', 'save']],
  ['stream', [...ABOUT_THE_ANSWER, 'for', 'rate', 'maxGap']],
  ['expectDisconnect', ['within']],
  ['silence', ['for']],
  ['discard', []],
  ['reconnect', ['within']],
  ['pause', []],
  ['run', ['within', 'save']],
]);

const AFTER_A_WRITE: readonly Key[] = ['read', 'wait', 'stream', 'expectDisconnect'];

/** Refuses every key that would have no effect, since an expectation that is passed over is a test that cannot fail. */
export function checkKeys(keys: StepKeys): void {
  const [action, ...others] = [...ACTIONS.keys()].filter((key) => key in keys);
  if (action === undefined) {
    throw new ValueError(`This step does nothing. Give it one of ${[...ACTIONS.keys(), 'steps'].join(', ')}.`);
  }
  const [sequel] = others;
  const extra = others[action === 'write' && sequel && AFTER_A_WRITE.includes(sequel) ? 1 : 0];
  if (extra) refuse(extra, `needs a step of its own, as this one has "${extra === sequel ? action : String(sequel)}"`);

  const allowed = ['name', ...[action, ...others].flatMap((key) => [key, ...(ACTIONS.get(key) ?? [])])];
  const stray = (Object.keys(keys) as Key[]).find((key) => !allowed.includes(key));
  if (stray) {
    const owners = [...ACTIONS].flatMap(([key, takes]) => (takes.includes(stray) ? `"${key}"` : []));
    refuse(stray, `has no effect here. It goes with ${owners.join(' or ')}`);
  }
  if (action === 'write' && !('value' in keys)) refuse('write', 'needs a "value"');
  const timed = (['silence', 'stream'] as const).find((key) => key in keys);
  if (timed && !('for' in keys)) refuse(timed, 'needs a time, such as "for: 500ms"');
  if ((keys.maxGap ?? 0) >= (keys.for ?? Infinity)) refuse('maxGap', 'could never fail. Make it shorter than "for"');
  if ('expectError' in keys) checkRefusal(keys);
}

/** A refusal ends a step, but for the read after a write, which can show that nothing has changed. */
function checkRefusal(keys: StepKeys): void {
  if (keys.response === false) refuse('expectError', 'cannot be met: a write without response is never answered');
  if ('write' in keys && 'read' in keys) return;
  const unreachable = (
    ['expect', 'expectBytes', 'expectLength', 'expectDisconnect', 'until', 'stream', 'save'] as const
  ).find((key) => key in keys);
  if (unreachable) refuse(unreachable, 'would never be checked, as "expectError" ends this step');
}

/** `write command u32:7, wait status` */
export function titleOf(keys: StepKeys): string {
  const { write, value = '', read, wait, until, stream, silence, discard, pause, run } = keys;
  const refusal = keys.expectError === undefined ? '' : ', expect a refusal';
  const parts = [
    write && `write ${write} ${shorten(inline(value))}`.trimEnd() + refusal,
    read && `read ${read}${write ? '' : refusal}`,
    wait && !refusal && `wait ${wait}${until === undefined ? '' : ` until ${shorten(inline(until))}`}`,
    stream && `stream ${stream} for ${formatDuration(keys.for ?? 0)}`,
    keys.expectDisconnect && 'expect a disconnect',
    silence && `silence on ${silence} for ${formatDuration(keys.for ?? 0)}`,
    discard && `discard ${discard}`,
    keys.reconnect && 'reconnect',
    run && `run ${shorten(run.join(' '))}`,
    pause && `pause ${formatDuration(pause)}`,
  ];
  return keys.name ?? parts.filter(Boolean).join(', ');
}

function shorten(text: string): string {
  return text.replace(/^(.{60}).{2,}$/su, '$1…');
}

function inline(tree: TextTree): string {
  if (typeof tree === 'string') return tree;
  if (Array.isArray(tree)) return `[${tree.map(inline).join(', ')}]`;
  const members = Object.entries(tree).map(([key, member]) => `${key}: ${inline(member)}`);
  return `{${members.join(', ')}}`;
}

function refuse(key: Key, problem: string): never {
  throw new ValueError(`This ${problem}.`, [key]);
}
