import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { linesOf } from './lines.ts';

const read = (chunks) => Readable.from(linesOf(Readable.from(chunks))).toArray();

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];

it('gives the same lines in any encoding, with any line ending, wherever the chunks are cut', async () => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom(...'u8:1 #é€😀') }));
  const [ending, encoding] = [fc.constantFrom('\n', '\r\n', '\r'), fc.constantFrom(...ENCODINGS)];
  await fc.assert(
    fc.asyncProperty(lines, ending, encoding, fc.integer({ min: 1, max: 9 }), async (given, end, encode, size) => {
      const bytes = encode(given.map((line) => line + end).join(''));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      expect(await read(chunks)).toEqual(given);
    }),
  );
});

it('refuses a line without end before it has taken all memory', async () => {
  const endless = function* () {
    for (let chunk = 0; chunk < 1000; chunk++) yield Buffer.alloc(1000, 'a');
  };
  await expect(read(endless())).rejects.toThrow('longer than the limit of 65536 characters');
});
