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

  const itemAt = (of: Expression, index: string): Expression => ({ kind: 'item', of, index: named(index) });

  /** Takes items for as long as the runtime's `test` finds another. */
  function read(place: Expression, from: Cursor, test: string, given: Expression | number): Step[] {
    const { index, inside } = from.loop();
    const grow: Step = { kind: 'resize', target: place, value: plus(named(index), 1) };
    const bound = call(test, from.self, given, named(index), ...limit);
    return [{ kind: 'while', index, bound, steps: [grow, ...part.read(itemAt(place, index), inside)] }];
  }

  return {
    type: site.declare({ kind: 'list', name: site.claimType(), note: part.note ?? '', element: type, capacity }),
    least: 0,
    read: (place, from) => read(place, from, 'has_item', from.tail ?? 0),
    readCounted: (place, from, count) => read(place, from, 'has_counted_item', count),
    write(place, to) {
      const [step, count] = to.local(
        [...site.own, 'count'],
        'size',
        call('items_to_put', to.self, countOf(place), ...limit),
      );
      const { index, inside } = to.loop();
      return [step, { kind: 'for', index, bound: count, steps: part.write(itemAt(place, index), inside) }];
    },
  };
}

function itemOf(element: Codec, site: Site): { part: Part; type: NonNullable<Part['type']> } {
  // An item with no type of its own to name gives its constants the name of the list.
  const inner = site.inner('item', site.room, ['enum', 'flags', 'scaled'].includes(element.shape.kind) ? [] : ['item']);
  const part = inner.lower(element);
  return { part, type: part.type ?? inner.record([]) };
}
