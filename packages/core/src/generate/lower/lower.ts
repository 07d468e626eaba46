import { shortUuid } from '../../att/uuid.ts';
import type { Codec } from '../../codec/codec.ts';
import { allowedLengths } from '../../codec/lengths.ts';
import { longestValue } from '../../profile/framing.ts';
import type { Profile } from '../../profile/profile.ts';
import { Scope, shortened, type Words, wordsOf } from '../names.ts';
import type { Declaration, Program, Spelling, TypeDeclaration, UuidConstant, ValueCode } from '../program.ts';
import { servicesOf, type Subject, type Value } from '../subjects.ts';
import { bitFieldsPart } from './bit-fields.ts';
import { operand } from './build.ts';
import { oneOfPart, unionPart } from './choices.ts';
import { integerPart } from './integers.ts';
import { arrayPart, listPart } from './lists.ts';
import { Cursor, type Part, Site } from './part.ts';
import { boolPart, bytesPart, datetimePart, floatPart, medfloatPart, textPart, uuidPart } from './simple.ts';
import { structPart } from './structs.ts';
import { constantPart, paddedPart, paddingPart, terminatedPart } from './wrappers.ts';

/** What every global name starts with. */
export function prefixOf({ name }: Profile): Words {
  const words = shortened(wordsOf(name), 40);
  return /^\d/.test(words[0] ?? '') ? ['device', ...words] : words;
}

/** Characteristics get their names before anything inside them does, so a new field never renames one. */
export function lowerProfile(profile: Profile, spelling: Spelling): Program {
  const globals = new Scope(spelling.reserved);
  const prefix = prefixOf(profile);
  const uuidOf = (words: Words, value: string): UuidConstant => ({
    name: globals.claim([...prefix, ...words, 'uuid'], spelling.constant),
    value,
  });
  const services = servicesOf(profile).map(({ words, uuid, label, subjects }) => ({
    label,
    uuid: uuidOf(words.length > 0 ? [...words, 'service'] : ['service', shortUuid(uuid).slice(0, 8)], uuid),
    characteristics: subjects.map((subject) => ({
      comment: commentOn(subject),
      uuid: uuidOf(subject.words, subject.profile.uuid),
      values: subject.values.map((value) => prepare(subject, value, prefix, spelling, globals)),
    })),
  }));
  return {
    services: services.map((service) => ({
      ...service,
      characteristics: service.characteristics.map((each) => ({
        ...each,
        values: each.values.map((lower) => lower()),
      })),
    })),
  };
}

function commentOn({ label, profile: { properties, description = '' } }: Subject): string {
  return `${label}: ${properties.join(', ') || 'no properties'}. ${description}`;
}

/** Claims a value's own names, and returns the rest of the work. */
function prepare(
  subject: Subject,
  { codec, suffix }: Value,
  prefix: Words,
  spelling: Spelling,
  globals: Scope,
): () => ValueCode {
  const own = [...subject.words, ...suffix];
  const words = [...prefix, ...own];
  const name = globals.claim(words, spelling.type);
  const decoder = globals.claim(words, spelling.decoder);
  const encoder = globals.claim(words, spelling.encoder);
  const longest = longestValue(subject.profile);
  const declarations: Declaration[] = [];
  const label = subject.profile.name ?? subject.selector;
  const site = new Site({ spelling, globals, declarations, lower }, words, label, longest, own, name);
  site.constants(sizesOf(codec, longest).map(([key, size]) => [key, operand(size)]));

  return () => {
    const part = site.lower(codec);
    const { type = site.record([]), note = '' } = part;
    const whole = 'name' in type && type.name === name ? type : site.declare({ kind: 'alias', name, type, note });
    const cursor = (word: string): Cursor => new Cursor(spelling.local([word]), spelling, new Scope([], globals), 0);
    return {
      label,
      declarations,
      type: whole as TypeDeclaration,
      longest,
      decode: { name: decoder, steps: part.read({ kind: 'value' }, cursor('reader')) },
      encode: { name: encoder, steps: part.write({ kind: 'value' }, cursor('writer')) },
    };
  };
}

function sizesOf(codec: Codec, longest: number): [Words, number][] {
  const lengths = allowedLengths(codec, longest);
  const most: [Words, number] = [['max', 'size'], lengths.at(-1) ?? longest];
  return codec.size === undefined ? [[['min', 'size'], lengths[0] ?? longest], most] : [[['size'], codec.size]];
}

function lower(codec: Codec, site: Site): Part {
  const { shape, size = 0 } = codec;
  switch (shape.kind) {
    case 'integer':
    case 'enum':
    case 'flags':
    case 'scaled':
      return integerPart(codec, site);
    case 'float':
      return floatPart(codec, shape, site);
    case 'medfloat':
      return medfloatPart(codec, shape, site);
    case 'bool':
      return boolPart(site);
    case 'string':
      return textPart(codec, site);
    case 'bytes':
      return bytesPart(codec);
    case 'uuid':
      return uuidPart(codec);
    case 'datetime':
      return datetimePart(site);
    case 'struct':
      return structPart(shape, site);
    case 'bitFields':
      return bitFieldsPart(shape.fields, shape.base, site);
    case 'array':
      return shape.count === undefined ? listPart(shape.element, site) : arrayPart(shape.element, shape.count, site);
    case 'oneOf':
      return oneOfPart(codec, shape.choices, site);
    case 'union':
      return unionPart(shape, site);
    case 'paddedTo':
      return paddedPart(site.within(size).lower(shape.type), size, site);
    case 'terminated':
      return terminatedPart(site.lower(shape.type), shape, site);
    case 'padding':
      return paddingPart(size);
    case 'const':
      return constantPart(shape.bytes, site);
    case 'computed':
      throw new TypeError('A computed field is lowered by its struct.');
  }
}
