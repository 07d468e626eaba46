import { expect, it } from 'vitest';
import { parseProfile } from './parse.ts';

it('checks a profile in which each of thousands of services is toggled', () => {
  const toggling = (n) => `{ name: s${n}, uuid: fff0, characteristics: [{ uuid: fff1, sim: { toggles: s${n + 1} } }] }`;
  const services = Array.from({ length: 5000 }, (_, n) => toggling(n));
  const announcer = '{ uuid: 1801, characteristics: [{ uuid: 2a05, properties: [indicate] }] }';
  expect(() => parseProfile(`name: P\nservices: [${services.join(',\n ')}, ${announcer}]`)).toThrow(
    'profile:5001: "toggles" needs one service, and the profile has 0 that are "s5000".',
  );
});
