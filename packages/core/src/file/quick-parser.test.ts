import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { parseFully } from './full-parser.ts';
import { lineFinder } from './position.ts';
import { parseQuickly } from './quick-parser.ts';

const example = (path) => readFileSync(new URL(`../../../../examples/${path}`, import.meta.url), 'utf8');
const EXAMPLES = ['kiln/kiln.yaml', 'kiln/firing.yaml', 'pump/pump.yaml', 'console/lines.yaml'].map(example);

/** All that a reader can tell of what a parser gave, as text. */
function outline(root, text) {
  const lineOf = lineFinder(text);
  return JSON.stringify(root, (key, value) => (key === 'start' ? lineOf(value) : value));
}

function fully(text) {
  const fail = (reason) => {
    throw new Error(reason);
  };
  return outline(parseFully(text, fail), text);
}

const PIECES = [
  ...'ab1:-?,[]{}&*!|>"\'#%@`+.\\ \n\t\u00a0\u0085\u2028\ufeff\x07°😀',
  ...[
    'a: ',
    'b:\n',
    '\n\t',
    '- ',
    ': ',
    ', ',
    ' #',
    '\n ',
    '\n  ',
    '\n\n',
    '&a ',
    '*a',
    '<<: ',
    '? ',
    '!!str ',
    "''",
    '""',
  ],
  ...['|\n ', '>\n  ', '|-', '>+', '|2', '---', '\n---\n', '\n...\n', '%YAML 1.1\n', '\\n', '\\\n', '\\x41', '\\ud83d'],
  ...['\\U00110000', 'k'.repeat(1030)],
];
const soup = (maxLength) => fc.string({ unit: fc.constantFrom(...PIECES), maxLength, size: 'max' });

const { tree } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, soup(4), fc.lorem(), fc.array(tie('value'), { maxLength: 3 }), tie('tree')),
  tree: fc.dictionary(fc.oneof(fc.lorem({ maxCount: 1 }), soup(2)), tie('value'), { minKeys: 1, maxKeys: 3 }),
}));
const style = fc.record({
  collectionStyle: fc.constantFrom('any', 'flow'),
  defaultKeyType: fc.constant('PLAIN'),
  defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_FOLDED', 'BLOCK_LITERAL'),
  indent: fc.integer({ min: 1, max: 4 }),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(20, 80),
});
const written = fc.oneof(
  fc.tuple(tree, style).map(([value, options]) => stringify(value, options)),
  fc.tuple(tree, fc.constantFrom('', '  ', '\t')).map(([value, indent]) => JSON.stringify(value, null, indent)),
);
const line = fc.tuple(
  fc.constantFrom('', '', ' ', '  ', '  ', '   ', '    ', '\t', ' \t', '  \t'),
  fc.constantFrom('', '', '', 'a: ', 'b:', '- ', '-', '- c: ', '"d": ', '? ', ': ', '&k e: ', 'f :\t'),
  fc.constantFrom(
    '',
    '',
    '',
    'x',
    'x y',
    '|',
    '>',
    '>-',
    '|+',
    '>1',
    '&a',
    '*a',
    '[',
    ']',
    '{',
    '}',
    'x,',
    '"x',
    'y"',
    "'",
    '[x: y]',
  ),
  fc.constantFrom('', '', '', '', ' ', '\t', ' # c', '#c', '\n#c', '\n #c'),
);
const lines = fc
  .tuple(
    fc.constantFrom('', 'k:\n', 'k: >\n', 'k: |\n', 'k: [\n', '{\n'),
    fc.array(line, { maxLength: 5 }),
    fc.constantFrom('', '\n', '\nz: 1', '\n ]', '\n}'),
  )
  .map(([first, rest, last]) => first + rest.map((parts) => parts.join('')).join('\n') + last);
const edited = (texts) =>
  fc
    .tuple(texts, fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), soup(2)), { maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce(
        (all, [at, cut, put]) => all.slice(0, at % all.length) + put + all.slice((at % all.length) + cut),
        text,
      ),
    );

it.each([
  [
    'marks in any order',
    fc
      .tuple(
        fc.constantFrom('', 'a: ', 'a:\n ', '{', 'a: [', 'a: |', 'a: >\n', 'a: "'),
        soup(8),
        fc.constantFrom('', '\n', '}', ']', '"', ': b'),
      )
      .map((parts) => parts.join('')),
    10_000,
  ],
  ['lines at any indentation', lines, 10_000],
  ['documents in every style, with slips', edited(written), 2000],
  ['the examples, with slips', edited(fc.constantFrom(...EXAMPLES)), 300],
])('gives the values and the lines that the full parser gives, or nothing: %s', (_, texts, numRuns) => {
  let taken = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const root = parseQuickly(text);
      if (root === undefined) return;
      taken++;
      expect(outline(root, text)).toBe(fully(text));
    }),
    { numRuns },
  );
  expect(taken).toBeGreaterThan(numRuns / 50);
});

it.each([
  ...EXAMPLES,
  '---\na: 1\n',
  '{\n\t"a": [1, true, "\\u00b0\\n"],\n\t"b": {}\n}',
  'a: >\n  folded\n  text\n\nb: |-\n  kept\n  lines\n',
  'vars:\n  serial:\n  colour: #FF0000\n',
  'a: &base { x: 1 }\nb:\n  <<: *base\n',
])('takes what people usually write (%#)', (text) => {
  expect(outline(parseQuickly(text), text)).toBe(fully(text));
});

it.each([
  'a: "\\U00110000"',
  'a: "b\\\n\n c"',
  'a:\n &b',
  'a: &b c:',
  'a: &b{c: d}',
  "a:\n- ''b:",
  'a: |\n b\n\t',
  'a: >1\n  ',
  'a:\n#b\n c\nd:',
  '{a: b\n#\n}',
  '{a: [{b: c,\n\t---\t: d}]}',
  `${'k'.repeat(1030)}: a`,
  '['.repeat(1_000_000),
])('leaves to the full parser what the two differ on, or what is past a limit (%#)', (text) => {
  expect(parseQuickly(text)).toBeUndefined();
});
