import { hex } from '@gattkit/test/support/hex.ts';
import { expect, it } from 'vitest';
import { OwnTraffic } from './own-traffic.ts';

const [OURS, KEYBOARD, PRIVATE] = ['c0:00:00:00:00:01', 'c0:00:00:00:00:02', '40:00:00:00:00:03'];
const onAir = (address) => address.split(':').reverse().join(' ');

// Core specification Vol 4 Part E 5.4 and 7.7.
const connected = (handle, address) => `04 3e 13 01 00 ${handle} 00 00 01 ${onAir(address)} 18 00 00 00 90 01 00`;
const disconnected = (handle) => `04 05 04 00 ${handle} 00 13`;
const data = (handle) => `02 ${handle} 20 05 00 01 00 04 00 13`;
const encrypt = (handle) => `01 19 20 1c ${handle} 00${' 00'.repeat(26)}`;
const advertised = (type, address) => `04 3e 0c 02 01 ${type} 01 ${onAir(address)} 00 ce`;

function listening(links = []) {
  const heard = [];
  const traffic = new OwnTraffic(
    () => links,
    (packet) => heard.push(packet),
  );
  const passes = (...packets) => {
    for (const packet of packets) traffic.take(hex(packet), 'received');
    return heard.splice(0);
  };
  return { traffic, passes };
}

it('passes our link, and not the one that has its handle before or after', () => {
  const { traffic, passes } = listening([{ handle: 0x40, address: KEYBOARD, lowEnergy: true }]);
  traffic.follow(OURS);
  const ours = [connected(40, OURS), data(40), encrypt(40), disconnected(40)];
  expect(passes(data(40), encrypt(40), disconnected(40), ...ours, connected(40, KEYBOARD), data(40))).toEqual(
    ours.map(hex),
  );
});

it('leaves out what it cannot place, and Bluetooth Classic to the same device', () => {
  const { traffic, passes } = listening([{ handle: 0x0b, address: OURS, lowEnergy: false }]);
  traffic.follow(OURS);
  expect(passes(data('0b'), data(41), '04 18 17' + ' 55'.repeat(23), '01 03 0c 00')).toEqual([]);
});

it('knows a link that began under a private address by its identity', () => {
  const links = [];
  const { traffic, passes } = listening(links);
  const stop = traffic.follow(OURS);
  expect(passes(connected(40, PRIVATE))).toEqual([]);
  links.push({ handle: 0x40, address: OURS, lowEnergy: true });
  expect(passes(data(40))).toEqual([connected(40, PRIVATE), data(40)].map(hex));
  stop();
  expect(passes(data(40))).toEqual([]);
});

it("keeps the neighbours' advertisements for a scan alone", () => {
  const { traffic, passes } = listening();
  expect(
    passes(advertised('00', OURS), advertised('00', KEYBOARD), advertised('04', OURS), advertised('00', OURS)),
  ).toEqual([]);
  traffic.follow(OURS);
  expect(passes()).toEqual([advertised('04', OURS), advertised('00', OURS)].map(hex));
  traffic.surveying = true;
  expect(passes(advertised('00', KEYBOARD))).toHaveLength(1);
});
