import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FileError } from '../errors.ts';
import { readDocument } from './document.ts';

const read = (content) => readDocument(content, 'f.yaml').tree;

it('reads every scalar as the text that was written', () => {
  const tree = { big: '18446744073709551615', uuid: '2e10', mode: 'off', hex: '0x0d', zero: '010', none: '' };
  expect(
    read(
      Object.entries(tree)
        .map(([key, value]) => `${key}: ${value}\n`)
        .join(''),
    ),
  ).toEqual(tree);
  expect(read('{\n\t"big": 18446744073709551615,\n\t"on": true\n}')).toEqual({ big: tree.big, on: 'true' });
});

describe('a file as people save it', () => {
  const text = '# Übung\nunit: °C €\nlist:\n  - a\n';
  const marked = `\ufeff${text}`;

  it.each([
    ['with a byte-order mark', Buffer.from(marked)],
    ['in UTF-16LE', Buffer.from(marked, 'utf16le')],
    ['in UTF-16BE', Buffer.from(marked, 'utf16le').swap16()],
    ['in UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['in Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['between document marks', `---\n${text}---\n`],
  ])('reads the same %s', (_, content) => {
    expect(read(content)).toEqual({ unit: '°C €', list: ['a'] });
  });

  it('does not guess at another code page', () => {
    const cyrillic = Buffer.from('a: 1\nname: \xcd\xe0\xf1\xee\xf1\n', 'latin1');
    expect(() => read(cyrillic)).toThrow(/^f.yaml:2: .*Save it as UTF-8/);
  });
});

it('follows aliases and merges', () => {
  expect(read('a: &base { x: 1, y: 2 }\nb: { <<: *base, y: 3 }\nc: *base')).toEqual({
    a: { x: '1', y: '2' },
    b: { x: '1', y: '3' },
    c: { x: '1', y: '2' },
  });
});

it.each([
  ['', /^f.yaml: The file is empty/],
  ['a: 1\nb: 2\na: 3', /^f.yaml:3: The key "a" is given twice/],
  ['a: 1\nb: [1\nc: 2', /^f.yaml:3: This is not valid YAML/],
  ['a: 1\n---\nb: 2', /^f.yaml:2: A second document/],
  ['a: 1\nb:\u00a02\nc: 3', /^f.yaml:2: .* no-break space/],
  ['```yaml\na: 1\n```', /^f.yaml:1: .* Remove the ```/],
  ['a: *nothing', /^f.yaml:1: No anchor/],
  ['a: 1\nb: !!omap [c: 1]', /^f.yaml:2: The tags !!omap and !!pairs/],
  ['__proto__: 1', /plain name/],
  ['a: \0', /not text/],
])('refuses %j', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

describe('limits', () => {
  it('takes 32 levels and no more', () => {
    const nested = (depth) => '['.repeat(depth) + 'a' + ']'.repeat(depth);
    expect([read(nested(32))].flat(Infinity)).toEqual(['a']);
    for (const content of [nested(33), nested(1_000_000), '- '.repeat(1_000_000), 'a: &a [*a]']) {
      expect(() => read(content)).toThrow(/nested more than 32/);
    }
  });

  it('takes 4 MiB and no more', () => {
    const content = `a: 1\n#${'x'.repeat(4 * 1024 * 1024 - 6)}`;
    expect(read(content)).toEqual({ a: '1' });
    expect(() => read(`${content}x`)).toThrow(/limit of 4 MiB/);
  });

  it('reads the longest run of line endings, and counts its lines', () => {
    expect(() => read(`a: 1\r\r\nb: 2${'\r'.repeat(1_000_000)}a: 3`)).toThrow(/^f.yaml:1000002: The key "a"/);
  });

  it('bounds what aliases expand to', () => {
    const levels = Array.from(
      { length: 9 },
      (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
    );
    expect(() => read(['a0: &a0 x', ...levels].join('\n'))).toThrow(/Aliases expand past the limit/);
    expect(() => read(`a: &a ${'x'.repeat(100_000)}\nb: [${'*a,'.repeat(100)}]`)).toThrow(
      /Aliases expand past the limit/,
    );
  });
});

it('answers any bytes with a tree or a FileError', () => {
  const yamlish = fc.string({ unit: fc.constantFrom(...'ab:-?,[]{}&*!|>"\'#% \n\t<'), maxLength: 40 });
  fc.assert(
    fc.property(fc.oneof(yamlish, fc.uint8Array()), (content) => {
      try {
        expect(read(content)).toBeDefined();
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
      }
    }),
    { numRuns: 5000 },
  );
});

it.each([
  ['the quick parser', ''],
  ['the full parser', '!!map'],
])('finds the line of a path, or of the nearest thing on the way, with %s', (_, tag) => {
  const many = Array.from({ length: 100 }, (_, index) => `  key${index}: x\n`).join('');
  const { locate } = readDocument(`# top\nlist:\n  - a\n  - b: &c 1\n    d: *c\nmany: ${tag}\n${many}`, 'f.yaml');
  const paths = [[], ['list', 1, 'd'], ['list', 1, 'd', 'e'], ['list', 9, 0], ['many', 'key99'], ['many', 'none']];
  expect(paths.map((path) => locate(path).line)).toEqual([2, 5, 5, 2, 106, 6]);
});
