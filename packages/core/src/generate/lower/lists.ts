import type { Codec } from '../../codec/codec.ts';
import type { Expression, Step } from '../program.ts';
import { call, named, operand, plus, words } from './build.ts';
import type { Cursor, Part, Site } from './part.ts';

export interface ListPart extends Part {
  /** For a list whose count has been read before it. */
  readCounted(place: Expression, from: Cursor, count: Expression): Step[];
}

export const countOf = (list: Expression): Expression => ({ kind: 'count', of: list });

export function arrayPart(element: Codec, count: number, site: Site): Part {
  const { part, type } = itemOf(element, site);
  const each = (way: 'read' | 'write') => (place: Expression, cursor: Cursor) => {
    const { index, inside } = cursor.loop();
    const steps = part[way]({ kind: 'element', of: place, index: named(index) }, inside);
    return [{ kind: 'for', index, bound: operand(count), steps } as const];
  };
  return {
    type: { kind: 'array', element: type, count },
    note: part.note,
    least: count * part.least,
    read: each('read'),
    write: each('write'),
  };
}

/** It has room for as many items as its bytes can hold, or as its count field can tell. */
export function listPart(element: Codec, site: Site, most = Infinity): ListPart {
  const { part, type } = itemOf(element, site);
  const fitting = Math.max(1, Math.min(most, Math.floor(site.room / part.least)));
  const capacity = { name: site.claimConstant(['capacity']), value: operand(fitting) };
  const limit = [named(capacity.name), words(site.label)];

  function each(
    way: 'read' | 'write',
    place: Expression,
    cursor: Cursor,
    bound: Expression,
  ): Step & { kind: 'for' | 'while' } {
    const { index, inside } = cursor.loop();
    return { kind: 'for', index, bound, steps: part[way]({ kind: 'item', of: place, index: named(index) }, inside) };
  }

  return {
    type: site.declare({ kind: 'list', name: site.claimType(), note: part.note ?? '', element: type, capacity }),
    least: 0,
    read(place, from) {
      const index = named(from.loop().index);
      const loop = each('read', place, from, call('has_item', from.self, from.tail ?? 0, index, ...limit));
      return [
        { ...loop, kind: 'while', steps: [{ kind: 'resize', target: place, value: plus(index, 1) }, ...loop.steps] },
      ];
    },
    readCounted: (place, from, count) => [
      { kind: 'resize', target: place, value: call('items_to_get', from.self, count, ...limit) },
      each('read', place, from, countOf(place)),
    ],
    write(place, to) {
      const [step, count] = to.local(
        [...site.own, 'count'],
        'size',
        call('items_to_put', to.self, countOf(place), ...limit),
      );
      return [step, each('write', place, to, count)];
    },
  };
}

function itemOf(element: Codec, site: Site): { part: Part; type: NonNullable<Part['type']> } {
  // An item with no type of its own to name gives its constants the name of the list.
  const inner = site.inner('item', site.room, ['enum', 'flags', 'scaled'].includes(element.shape.kind) ? [] : ['item']);
  const part = inner.lower(element);
  return { part, type: part.type ?? inner.record([]) };
}
