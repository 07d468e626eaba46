import { travels } from '../../codec/direction.ts';
import { showsEnd } from '../../codec/traits.ts';
import type { Profile } from '../../profile/profile.ts';
import { banner, blockComment, indent, paragraphs, WIDTH } from '../lines.ts';
import { camelCase, Scope } from '../names.ts';
import { servicesOf, type Subject, type Value } from '../subjects.ts';
import { byteList, CodecWriter } from './codecs.ts';
import { around, call, type Code, linesOf, list, object, quoted } from './syntax.ts';

/** A member of what `bind` returns. Without a `value`, it is bytes. */
interface Binding {
  readonly key: string;
  readonly subject: Subject;
  readonly value: Value | undefined;
}

/** A module with the profile, its types, and its characteristics by name. It imports only from `gattkit`. */
export function typeScriptModule(profile: Profile): string {
  const bindings = bindingsOf(servicesOf(profile).flatMap(({ subjects }) => subjects));
  const writer = new CodecWriter();
  const typed = bindings.flatMap(({ key, value }) => (value ? [{ key, codec: value.codec }] : []));
  const types = typed.flatMap(({ key, codec }) => linesOf(around(`${key}: `, writer.codec(codec), ','), WIDTH - 2));
  const imported = ['Device', 'Profile', ...(bindings.some(isWrittenOtherwise) ? ['ValueOf'] : [])];
  const imports = [...[...writer.imports].sort(), ...imported.map((name) => `type ${name}`)];

  const lines = paragraphs([
    blockComment(banner('ts', profile.name)),
    [
      ...linesOf({ open: 'import { ', items: imports, close: " } from 'gattkit';" }),
      "import type { SimulatedDevice } from 'gattkit/sim';",
    ],
    [
      "/** `ValueOf<typeof types.NAME>` is a characteristic's value. */",
      'export const types = {',
      ...indent(types),
      '};',
    ],
    linesOf(around('export const profile: Profile = ', literal({ ...profile, warnings: undefined }, bindings), ';')),
    binder(
      'The characteristics of a device that was connected with `profile`.',
      ['bind', 'Device'],
      bindings,
      onDevice,
    ),
    binder("The same from the firmware's side.", ['bindSimulator', 'SimulatedDevice'], bindings, onSimulator),
  ]);
  return `${lines.join('\n')}\n`;
}

function bindingsOf(subjects: readonly Subject[]): Binding[] {
  const scope = new Scope();
  const all = subjects.flatMap((subject) => {
    const values = subject.values.length > 0 ? subject.values : [undefined];
    return values.map((value) => ({ subject, value }));
  });
  return all.map(({ subject, value }) => {
    return { key: scope.claim([...subject.words, ...(value?.suffix ?? [])], camelCase), subject, value };
  });
}

function binder(
  comment: string,
  [name, type]: readonly [string, string],
  bindings: readonly Binding[],
  as: (binding: Binding) => string,
): string[] {
  const parameter = `${bindings.length > 0 ? '' : '_'}device`;
  const members = bindings.flatMap((binding) => [
    ...blockComment(binding.subject.profile.description ?? '', '/**'),
    `${binding.key}: device.characteristic(${quoted(binding.subject.selector)})${binding.value ? as(binding) : ''},`,
  ]);
  return [
    `/** ${comment} */`,
    `export function ${name}(${parameter}: ${type}) {`,
    '  return {',
    ...indent(members, '    '),
    '  };',
    '}',
  ];
}

/** Nothing can be written through the type of another direction. */
function onDevice(binding: Binding): string {
  const { key, subject, value } = binding;
  const unwritable = isWrittenOtherwise(binding) ? `<ValueOf<typeof types.${key}>, never>` : '';
  const isStream = subject.profile.framing && value?.directions.some((way) => way !== 'read') && showsEnd(value.codec);
  return `.as${unwritable}(types.${key}${isStream ? ", { framing: 'stream' }" : ''})`;
}

function onSimulator({ key }: Binding): string {
  return `.as(types.${key})`;
}

function isWrittenOtherwise({ subject, value }: Binding): boolean {
  return value !== undefined && travels(subject.profile, 'write') && !value.directions.includes('write');
}

/** Apart from the types of its characteristics, a profile is plain data. */
function literal(data: unknown, bindings: readonly Binding[]): Code {
  const inner = (item: unknown): Code => literal(item, bindings);
  if (typeof data === 'string') return quoted(data);
  if (typeof data !== 'object' || data === null) return String(data);
  if (data instanceof Uint8Array) return call('new Uint8Array', [byteList(data)]);
  if (data instanceof Map) return call('new Map', [inner([...data])]);
  if (Array.isArray(data)) return list(data.map(inner));
  const stated = Object.entries(data).filter(([, item]) => item !== undefined);
  return object(
    stated.map(([key, item]) => {
      const type = bindings.find(({ subject, value }) => subject.profile === data && value?.codec === item);
      return [key, type ? `types.${type.key}` : inner(item)];
    }),
  );
}
