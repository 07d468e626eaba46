import { formatHex, hexNumber } from '../bytes/hex.ts';
import type { Checksum } from '../codec/checksum.ts';
import type { Codec } from '../codec/codec.ts';
import { formatDecimal } from '../codec/decimal.ts';
import { isNamedFlag } from '../codec/flags.ts';
import { formatStep } from '../codec/line.ts';
import type { Condition, Field, PlannedField, Rule } from '../codec/plan.ts';
import type { BitField, Measure, SimpleShape, UnionShape } from '../codec/shape.ts';
import { formatTag } from '../codec/union.ts';
import type { TextTree } from '../text/syntax.ts';

type Members = Readonly<Record<string, TextTree | undefined>>;

/** A type as a profile gives it: what `typeSchema` reads back as the same type. */
export function typeTree({ name, size, shape }: Codec): TextTree {
  switch (shape.kind) {
    case 'bitFields':
      return { bitFields: shape.base.name, widths: fieldsOf(shape.fields, bitFieldTree) };
    case 'array': {
      const element = typeTree(shape.element);
      return typeof element === 'string' ? name : present({ array: element, count: shape.count?.toString() });
    }
    case 'struct':
      return { struct: fieldsOf(shape.fields, memberTree) };
    case 'oneOf': {
      const plain = [...shape.choices].every(([label, choice]) => label === typeTree(choice));
      return plain ? [...shape.choices.keys()] : { oneOf: mapOf(shape.choices, typeTree) };
    }
    case 'union':
      return { union: shape.tag.name, cases: casesTree(shape) };
    case 'paddedTo':
      return { paddedTo: String(size), type: typeTree(shape.type) };
    case 'terminated':
      return { terminated: typeTree(shape.type), by: `hex:${formatHex(shape.ending)}` };
    case 'padding':
      return { padding: String(size) };
    case 'const':
      return { const: `hex:${formatHex(shape.bytes)}` };
    case 'computed':
      return name; // Its struct states it, from its rule.
    default:
      return simpleTree('base' in shape ? shape.base.name : name, shape);
  }
}

/** `held` names the type itself, or the integer that it is held in. */
function simpleTree(held: string, shape: SimpleShape): TextTree {
  switch (shape.kind) {
    case 'enum':
      return present({ enum: held, values: mapOf(shape.values, String), default: shape.default });
    case 'flags': {
      const named = shape.names.flatMap((flag, bit) => (isNamedFlag(flag) ? [[flag, bit] as const] : []));
      return { flags: held, bits: mapOf(named, String) };
    }
    case 'scaled': {
      const labels = Array.from(shape.labels ?? [], ([name, { count }]) => [name, count] as const);
      const special = [...shape.special, ...labels];
      return present({
        scaled: held,
        step: formatStep(shape),
        offset: shape.offset.digits === 0n ? undefined : formatDecimal(shape.offset),
        special: special.length === 0 ? undefined : mapOf(special, String),
        ...measureOf(shape),
      });
    }
    case 'integer':
    case 'float':
    case 'medfloat':
      return (shape.unit ?? shape.limits) ? present({ type: held, ...measureOf(shape) }) : held;
    default:
      return held;
  }
}

function measureOf({ unit, limits }: Measure): Members {
  return { unit, min: limits?.min && formatDecimal(limits.min), max: limits?.max && formatDecimal(limits.max) };
}

function bitFieldTree({ codec, width, signed }: BitField): TextTree {
  if (codec.shape.kind === 'bool') return codec.name;
  const tree = simpleTree(`${signed ? 'i' : 'u'}${width}`, codec.shape as SimpleShape);
  return tree === `u${width}` ? String(width) : tree;
}

function casesTree({ tags, choices }: UnionShape): TextTree {
  const cases = Array.from(choices, ([name, payload]) => {
    const type = payload.size === 0 ? undefined : typeTree(payload);
    return [name, present({ tag: formatTag(tags.get(name) ?? 0), type })] as const;
  });
  return Object.fromEntries(cases);
}

function memberTree({ codec, condition, rule }: PlannedField): TextTree {
  return rule ? ruleTree(rule) : branchTree(condition ?? codec);
}

function branchTree(branch: Codec | Condition): TextTree {
  if (!('flags' in branch)) return typeTree(branch);
  const { flags, set, then, otherwise } = branch;
  const paths = flags.map(({ path }) => path);
  return present({
    [set ? 'when' : 'unless']: paths.length === 1 ? paths[0] : paths,
    then: branchTree(then),
    else: otherwise && branchTree(otherwise),
  });
}

function ruleTree(rule: Rule): TextTree {
  return present({
    [rule.kind]: rule.of,
    with: rule.kind === 'checksumOf' ? checksumTree(rule.with) : undefined,
    as: rule.kind === 'tagOf' ? undefined : rule.as.name,
    plus: 'plus' in rule && rule.plus !== 0 ? String(rule.plus) : undefined,
  });
}

function checksumTree(checksum: Checksum): TextTree {
  if (typeof checksum === 'string') return checksum;
  const { name, width, poly, init, refin, refout, xorout } = checksum;
  const hex = (number: number): string => hexNumber(number, Math.ceil(width / 4));
  return (
    name ?? {
      width: `${width}`,
      poly: hex(poly),
      init: hex(init),
      refin: `${refin}`,
      refout: `${refout}`,
      xorout: hex(xorout),
    }
  );
}

function fieldsOf<Own extends Field>(fields: readonly Own[], convert: (field: Own) => TextTree): TextTree {
  return Object.fromEntries(fields.map((field) => [field.name, convert(field)]));
}

function mapOf<Value>(entries: Iterable<readonly [string, Value]>, convert: (value: Value) => TextTree): TextTree {
  return Object.fromEntries(Array.from(entries, ([key, value]) => [key, convert(value)]));
}

function present(members: Members): TextTree {
  return Object.fromEntries(
    Object.entries(members).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
}
