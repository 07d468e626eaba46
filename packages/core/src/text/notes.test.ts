import { toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it } from 'vitest';
import { bytes, enumeration, parseProfile, struct, terminated, u32, u8, union, utf8 } from '../index.ts';
import { encodeText } from './encode.ts';
import { commentNote, splitLine } from './line.ts';

const ascii = (text) => toHex(Buffer.from(text));
const line = terminated(utf8, [0x0a]);
const labelled = struct({ note: utf8, mode: enumeration(u8, { off: 0, eco: 1 }, { default: 'off' }) });

function encode(text, known?) {
  const { bytes, parts } = encodeText([text], known);
  return { hex: toHex(bytes), note: parts[0].note };
}

describe('text that may not be what was meant', () => {
  // The text, its type, what it sends, and then each spelling that the note offers, with what that sends in silence.
  it.each([
    ['utf8:AT\\r\\n', undefined, ascii('AT\\r\\n'), 'utf8:', { '"AT\\r\\n"': '41 54 0d 0a' }],
    ['C:\\new', utf8, ascii('C:\\new'), '', { '"C:\\\\new"': ascii('C:\\new') }],
    ['\\x1b[A\\0', utf8, ascii('\\x1b[A\\0'), '', { '"\\u001b[A\\u0000"': '1b 5b 41 00' }],
    ['say a\\n', union(u8, { say: { tag: 4, type: utf8 } }), '04 61 5c 6e', 'say ', { '"a\\n"': '04 61 0a' }],
    ['note=a\\t', labelled, '61 5c 74 00', 'note=', { '"a\\t"': '61 09 00' }],
    ['S8:1', utf8, '01', '', { 'utf8:S8:1': ascii('S8:1'), 'hex:01': '01' }],
    ['single:1', line, '00 00 80 3f', '', { '"single\\u003a1"': ascii('single:1\n') }],
    ['bytes:10', utf8, '10', '', { 'utf8:bytes:10': ascii('bytes:10') }],
    ['base64:BAA=', utf8, ascii('base64:BAA='), '', { 'hex:0400': '04 00', 'utf8:base64:BAA=': ascii('base64:BAA=') }],
    ['note=hi mode=eco', labelled, `${ascii('hi mode=eco')} 00`, '', {}],
  ])('sends %s as it stands, with a note', (text, known, sent, before, offers) => {
    const { hex, note } = encode(text, known);
    expect([hex, note]).toEqual([sent, expect.any(String)]);
    for (const [offer, meant] of Object.entries(offers)) {
      expect(note).toContain(offer);
      expect(encode(before + offer, known)).toEqual({ hex: meant, note: undefined });
    }
  });

  it.each([
    ['utf8:"AT\\r\\n"'],
    ['utf8:a\\b\\q'],
    ['utf8:{"line":"a\\n"}'],
    ["hex:b'\\r\\n'"],
    ['S8:1', u32],
    ['utf16:a', utf8],
    ['base64:not at all!', utf8],
    ['note="hi mode=eco"', labelled],
    ['note=hi x=1', labelled],
  ])('has no note on %s', (text, known) => {
    expect(encode(text, known).note).toBeUndefined();
  });

  it('offers the text where the type that it starts with cannot read it', () => {
    expect(() => encode('S8:on', utf8)).toThrow('write utf8:S8:on');
  });

  it.each([
    ['#FF0000', utf8, 'utf8:#FF0000', '#FF0000'],
    ['#on', line, '"\\u0023on"', '#on\n'],
    ['#1', undefined, 'utf8:#1', '#1'],
  ])('says that the line %s is a comment, and how to send it', (text, known, offer, meant) => {
    expect(splitLine(text, known)).toEqual([]);
    expect(commentNote(text, known)).toContain(offer);
    expect(toHex(encodeText(splitLine(offer, known), known).bytes)).toBe(ascii(meant));
  });

  it('tells a comment from what looks like data', () => {
    expect(commentNote('note=Room #12', labelled)).toContain('#12 is taken for a comment');
    const honest = [['# FF0000', utf8], ['#set up', u8], ['u8:1 # 2'], ['Room #12', utf8], ['hex:#$01 #$02', bytes]];
    expect(honest.map(([text, known]) => commentNote(text, known)).filter(Boolean)).toEqual([]);
  });
});

describe('in a profile', () => {
  const profile = (keys) =>
    parseProfile(`name: P\nservices:\n- uuid: fff0\n  characteristics:\n  - uuid: fff1\n${keys}`);

  it('gives each note its line', () => {
    const { warnings } = profile(`    type: utf8
    properties: [read, write, notify]
    value: AT\\r\\n
    descriptors: [{ uuid: 2901, value: 'S8:1' }]
    sim:
      reply: { on: fff1, value: 'base64:BAA=' }
      stream: { every: 1s, values: [fine, 'a\\n'] }`);
    expect(warnings.map((warning) => /^profile:(\d+)/.exec(warning)[1])).toEqual(['8', '9', '11', '12']);
  });

  it('takes no ending that is in doubt', () => {
    expect(() => profile(`    type: { terminated: utf8, by: 'utf8:\\r\\n' }`)).toThrow(/:6: .*backslashes/);
  });
});
