import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { servicesOf } from '@gattkit/core/generate/subjects.ts';
import { parseProfile } from '@gattkit/core/profile/parse.ts';
import { encodeText } from '@gattkit/core/text/encode.ts';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../support/command.ts';
import { randomType } from '../support/random-types.ts';
import { CORNERS, CRC_NAMES, ODD_NAMES, profileWith, STANDARD } from './corners.ts';
import { buildC, buildPascal, compilers, run } from './drivers.ts';
import { tokensOf, Unholdable } from './tokens.ts';
import { encodingOf, faultIn, trialsOf } from './trials.ts';

const SEED = Number(process.env.SEED ?? 2904);
/** Each has 50 random types. */
const BATCHES = Number(process.env.BATCHES ?? 1);

/** `samplesOf` gives sound messages of the profile's Nth type. Returns how often each outcome was seen. */
async function compare(profile, samplesOf = () => []) {
  return [...(await tryOut('c', profile, samplesOf)), ...(await tryOut('pascal', profile, samplesOf))];
}

async function tryOut(language, profile, samplesOf) {
  const folder = scratchFolder();
  const declared = await (language === 'c' ? buildC : buildPascal)(folder, profile);
  const codecs = servicesOf(profile).flatMap(({ subjects }) =>
    subjects.flatMap(({ values }) => values.map(({ codec }) => codec)),
  );
  const trials = codecs.flatMap((codec, index) => {
    const { messages, values } = trialsOf(codec, samplesOf(index, codec), SEED + index);
    const decodings = messages.map((bytes) => ({
      input: [index, 0, bytes.length, ...bytes],
      judge: (line) => faultIn(line, codec, bytes),
      given: formatHex(bytes),
    }));
    const encodings = values.flatMap((value) => {
      try {
        const input = [index, 1, ...tokensOf(codec, declared[index].type, value, language)];
        const expected = encodingOf(codec, value);
        return [{ input, judge: (line) => line !== expected && `should give ${expected}`, given: value }];
      } catch (error) {
        if (error instanceof Unholdable) return [];
        throw error;
      }
    });
    return [...decodings, ...encodings].map((trial) => ({ ...trial, type: `${declared[index].label}: ${codec.name}` }));
  });

  const output = await run(folder, './driver', [], trials.map(({ input }) => `${input.join(' ')}\n`).join(''));
  const lines = output.split('\n').slice(0, -1);
  expect(lines).toHaveLength(trials.length);
  const wrong = trials.flatMap(({ type, given, judge }, index) => {
    const fault = judge(lines[index]);
    return fault ? [{ type, given, got: lines[index], fault }] : [];
  });
  expect(wrong.slice(0, 4)).toEqual([]);
  const outcomes = [/^0 [\da-f]*$/, /^0 refused/, /^13/, /^19/].map(
    (kind) => lines.filter((line) => kind.test(line)).length,
  );
  if (process.env.BATCHES) console.log(`${language}: encoded, refused, 0x0D, 0x13: ${outcomes.join(' ')}`);
  return outcomes;
}

describe.skipIf(!Object.values(compilers).every(Boolean))('generated C and Pascal', { timeout: 240_000 }, () => {
  it.for(Array.from({ length: BATCHES }, (_, batch) => batch))(
    'agree with core on random types, batch %i',
    async (batch) => {
      const types = Array.from({ length: 50 }, (_, index) => randomType((SEED + batch) * 50 + index));
      const profile = profileWith(types.map(({ text }) => JSON.parse(text)));
      const outcomes = await compare(profile, (index) => types[index].samples.map(({ bytes }) => bytes));
      expect(outcomes).not.toContain(0);
    },
  );

  it('agree with core on the corners of every kind of type, and on every checksum', async () => {
    expect(CRC_NAMES.length).toBeGreaterThan(30);
    const profile = profileWith(CORNERS.map(([tree]) => tree));
    const samplesOf = (index, codec) => CORNERS[index].slice(1).map((text) => encodeText([text], codec).bytes);
    expect(await compare(profile, samplesOf)).not.toContain(0);
  });

  it("agree with core on the standard's types", async () => {
    const [encoded] = await compare(STANDARD);
    expect(encoded).toBeGreaterThan(0);
  });

  it('keep names and descriptions as text', async () => {
    const [encoded] = await compare(parseProfile(JSON.stringify(ODD_NAMES)));
    expect(encoded).toBeGreaterThan(0);
  });
});
