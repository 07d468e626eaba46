import type { TerminatedShape } from '../../codec/shape.ts';
import type { Expression } from '../program.ts';
import { call, run, words } from './build.ts';
import type { Part, Site } from './part.ts';

// Bytes that hold no value: by themselves, or after one.

export function paddingPart(size: number): Part {
  return {
    type: undefined,
    least: size,
    read: (_, from) => (size === 0 ? [] : [run('skip', from.self, size)]),
    write: (_, to) => (size === 0 ? [] : [run('put_zeros', to.self, size)]),
  };
}

export function constantPart(value: Uint8Array, site: Site): Part {
  const bytes: Expression = { kind: 'bytes', value };
  return {
    type: undefined,
    least: value.length,
    read: (_, from) => [run('expect_bytes', from.self, bytes, words(site.label))],
    write: (_, to) => [run('put_constant', to.self, bytes)],
  };
}

export function paddedPart(inner: Part, size: number, site: Site): Part {
  return {
    ...inner,
    least: size,
    read: (place, from) =>
      from.window(site, call('take', from.self, size), (own) => inner.read(place, own), 'close_padded'),
    write(place, to) {
      const [mark, start] = to.local([...site.own, 'start'], 'size', to.at);
      return [mark, ...inner.write(place, to), run('pad', to.self, start, size, words(site.label))];
    },
  };
}

export function terminatedPart(inner: Part, { ending, stride }: TerminatedShape, site: Site): Part {
  const args = [{ kind: 'bytes', value: ending }, stride, words(site.label)] as const;
  return {
    ...inner,
    least: inner.least + ending.length,
    read: (place, from) => from.window(site, call('take_until', from.self, ...args), (own) => inner.read(place, own)),
    write(place, to) {
      const [mark, start] = to.local([...site.own, 'start'], 'size', to.at);
      return [mark, ...inner.write(place, to), run('put_ending', to.self, start, ...args)];
    },
  };
}
