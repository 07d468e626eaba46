import { readFileSync } from 'node:fs';
import { toHex } from '@gattkit/test/support/hex.ts';
import { expect, it } from 'vitest';
import { encodeValues } from '../device/write.ts';
import { parseState } from './state.ts';
import { Store } from './store.ts';

/** Release 0.1 wrote this in a browser. Every later release must open it, so it is never edited. */
const RELEASED = readFileSync(new URL('state-0.1.json', import.meta.url), 'utf8');

const VERSION_1 = `{"version":1,"theme":"dark","profile":{"file":"pump.yaml","text":"name: Pump"},"services":"ffe0",
"readOnConnect":false,"writes":[{"label":"Start","device":"Pump","characteristic":"fff1","values":["u8:1",
"u64:18446744073709551615"],"response":true,"force":false,"wait":"fff2"}]}`;

function storageWith(text) {
  const storage = { text, getItem: () => storage.text, setItem: (_, next) => (storage.text = next) };
  return storage;
}
const write = (label) => ({ ...JSON.parse(VERSION_1).writes[0], label });
const adding = (label) => (state) => ({ writes: [...state.writes, write(label)] });
const labels = ({ writes }) => writes.map(({ label }) => label);

it('opens what release 0.1 stored, saves it again with nothing lost, and sends the same bytes', () => {
  const storage = storageWith(RELEASED);
  const store = new Store(() => storage);
  store.update(() => ({ theme: 'light' }));
  expect(JSON.parse(storage.text)).toEqual({ ...JSON.parse(RELEASED), theme: 'light' });
  expect(store.state.writes.map(({ values }) => toHex(encodeValues(values).bytes))).toEqual([
    'ff ff ff ff ff ff ff ff',
    '01 66 08 01 10 0e 00 00',
    '41 54 5c 72 5c 6e 20 c3 a9 07',
  ]);
});

it.each([
  ['is cut short', VERSION_1.slice(0, 90), /not JSON/],
  ['is empty', '', /not JSON/],
  ['is no map', 'null', /expected object/],
  ['is newer', VERSION_1.replace('"version":1', '"version":2'), /version 2.*newer gattkit/],
  ['has an unknown key', VERSION_1.replace('"wait"', '"await"'), /writes\[0\].*await/],
  ['has a value that does not fit', VERSION_1.replace('u8:1', 'u8:256'), /writes\[0\]\.values: 256 does not fit u8/],
  ['has a value with no type', VERSION_1.replace('u8:1', '1'), /has no type/],
])('never overwrites a state that %s, and says why', (_, text, reason) => {
  const storage = storageWith(text);
  const store = new Store(() => storage);
  store.update(adding('one'));
  store.update(adding('two'));
  expect(storage.text).toBe(text);
  expect(store.trouble.reason).toMatch(reason);
  expect(labels(store.state)).toEqual(['one', 'two']);
});

it('keeps what another tab has saved meanwhile', () => {
  const storage = storageWith(null);
  const [one, other] = [new Store(() => storage), new Store(() => storage)];
  one.update(adding('one'));
  other.update(adding('other'));
  expect(labels(JSON.parse(storage.text))).toEqual(['one', 'other']);
});

it('goes on where the browser will not store, and saves it all once it will', () => {
  const storage = storageWith(VERSION_1);
  const { setItem } = storage;
  const store = new Store(() => storage);
  storage.setItem = () => {
    throw new Error('The quota is used up.');
  };
  store.update(adding('one'));
  expect(store.trouble).toEqual({ reason: 'The quota is used up.' });
  storage.setItem = setItem;
  store.update(adding('two'));
  expect([store.trouble, labels(JSON.parse(storage.text))]).toEqual([undefined, ['Start', 'one', 'two']]);
});

it('adds imported writes to its own, each once', () => {
  const storage = storageWith(null);
  const store = new Store(() => storage);
  store.update(adding('own'));
  store.merge(parseState(VERSION_1, 'export.json'));
  store.merge(parseState(VERSION_1, 'export.json'));
  expect(labels(store.state)).toEqual(['own', 'Start']);
});
