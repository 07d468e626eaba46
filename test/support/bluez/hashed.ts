import { parseProfile } from '@gattkit/core/index.ts';

const [GENERIC_ATTRIBUTE] = parseProfile(`
name: Hashed
services:
  - { uuid: 1801, characteristics: [{ uuid: 2a05, properties: [indicate] }, { uuid: 2b2a, properties: [read] }] }
`).services;

/** The same device with a Database Hash. Its first service must be Generic Attribute. */
export const hashed = (profile) => ({ ...profile, services: profile.services.with(0, GENERIC_ATTRIBUTE) });
