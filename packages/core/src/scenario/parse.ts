import { FileError } from '../errors.ts';
import { type DocumentPath, readDocument, type TextDocument } from '../file/document.ts';
import { doubtsUnder, warningsOf } from '../file/doubts.ts';
import { locator } from '../file/locator.ts';
import { validate } from '../file/schema.ts';
import { checkKeys, titleOf } from './grammar.ts';
import { checkCommand } from './program.ts';
import type { Note, Scenario, Sequence, Step } from './scenario.ts';
import { MAX_STEPS, scenarioSchema, type StepEntry, type StepKeys, VALUE_KEYS } from './schema.ts';
import { checkReferences, declare, withDeclared } from './variables/declare.ts';
import { referencesIn, replaceReferences } from './variables/reference.ts';

/** Each row has its step's values read again, so this bounds the work that a small file can cause. */
const MAX_COPIED = 16 * 1024 * 1024;

export interface ScenarioInput {
  readonly file?: string;
  /** In place of the file's own. Those that it does not declare are passed over. */
  readonly vars?: ReadonlyMap<string, string> | undefined;
}

/** Reads a scenario in YAML or JSON. Give the file's bytes, so that its encoding can be told. Throws `FileError`. */
export function parseScenario(content: Uint8Array | string, input: ScenarioInput = {}): Scenario {
  const { file = 'scenario', vars: overrides = new Map<string, string>() } = input;
  const written = readDocument(content, file);
  const vars = declare(written, overrides);
  const source = withDeclared(written, vars);
  const given = validate(source, scenarioSchema);
  const saved = new Set([given.setup, given.steps, given.teardown].flatMap(savedIn));
  const steps: Step[] = [];
  let total = 0;
  let copied = 0;

  function add(step: Omit<Step, 'title' | 'needs'>): Step {
    const { keys } = step;
    step.at([], () => checkKeys(keys));
    if ((total += step.times) > MAX_STEPS) {
      throw new FileError(`With its repeats, the scenario is past the limit of ${MAX_STEPS} steps.`, step.location);
    }
    const names = VALUE_KEYS.flatMap((key) => referencesIn(keys[key])).map(({ name }) => name);
    const title = replaceReferences(titleOf(keys), ({ name }) => {
      const tree = saved.has(name) ? undefined : vars.get(name)?.tree;
      return typeof tree === 'string' && tree.length <= 60 ? tree : undefined;
    });
    steps.push({ ...step, title, needs: names.filter((name) => saved.has(name)) });
    return steps.at(-1) as Step;
  }

  function readList(entries: readonly StepEntry[] = [], path: DocumentPath, outer = 1): Sequence['items'] {
    return entries.map((entry, index) => readEntry(entry, [...path, index], outer));
  }

  function readEntry({ repeat = 1, steps: inner, ...own }: StepEntry, path: DocumentPath, outer: number): Sequence {
    const times = outer * repeat;
    if (inner) {
      const [stray] = Object.keys(own);
      if (stray)
        throw new FileError(`Only "repeat" goes with "steps", not "${stray}".`, source.locate([...path, stray]));
      return { repeat, items: readList(inner, [...path, 'steps'], times) };
    }
    const { table, ...keys } = own;
    copied += table ? table.length * JSON.stringify({ ...keys, as: undefined }).length : 0;
    if (copied > MAX_COPIED) {
      throw new FileError('Tables copy more than the limit of 16 MiB into their rows.', source.locate(path));
    }
    const phase = (['setup', 'teardown'] as const).find((key) => key === path[0]);
    const rows = table?.map((row, index) => ({ keys: row, path: [...path, 'table', index] })) ?? [{ keys: {}, path }];
    return { repeat, items: rows.map((row) => add({ ...merged(source, { keys, path }, row), times, phase })) };
  }

  const sequence = { repeat: 1, items: [...readList(given.setup, ['setup']), ...readList(given.steps, ['steps'])] };
  const teardown = { repeat: 1, items: readList(given.teardown, ['teardown']) };
  const notes = [
    ...doubtfulValues(source),
    ...checkReferences(steps, vars, saved),
    ...steps.flatMap((step) => checkCommand(step, saved)),
  ];
  return {
    name: given.name ?? file.replace(/^.*[\\/]|\.(ya?ml|json)$/gis, ''),
    file,
    device: given.device,
    profile: given.profile === undefined ? undefined : { path: given.profile, location: source.locate(['profile']) },
    vars,
    steps,
    sequence,
    teardown,
    warnings: warningsOf(notes),
  };
}

function savedIn(entries: readonly StepEntry[] = []): string[] {
  return entries.flatMap(({ save, table, steps }) => [save ?? [], savedIn(table), savedIn(steps)].flat());
}

/** Throws for a value that cannot be meant as YAML has read it. An empty variable is one to be given. */
function doubtfulValues({ doubts }: TextDocument): Note[] {
  const relevant = doubtsUnder(doubts, [...VALUE_KEYS, 'vars']);
  const cut = relevant.find(({ kind }) => kind === 'cut');
  if (cut) throw new FileError(cut.reason, cut.location);
  return relevant.filter(({ kind, path }) => !(kind === 'empty' && path[0] === 'vars' && path.length === 2));
}

interface Part {
  readonly keys: StepKeys;
  readonly path: DocumentPath;
}

/** A row's keys take the place of its step's. A fault has the line of whichever gave the key. */
function merged(source: TextDocument, shared: Part, row: Part): Pick<Step, 'keys' | 'location' | 'at'> {
  const keys = { ...shared.keys, ...row.keys };
  const locate: TextDocument['locate'] = (path) => {
    const [key = ''] = path;
    return source.locate([...(key in shared.keys && !(key in row.keys) ? shared : row).path, ...path]);
  };
  return { location: locate([]), keys, at: locator({ ...source, locate }) };
}
