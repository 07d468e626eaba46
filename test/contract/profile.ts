import { parseProfile } from '@gattkit/core/index.ts';

/** The device that the contract suite talks to. */
export const contractProfile = parseProfile(`
name: Contract
services:
  - name: control
    uuid: fff0
    characteristics:
      - { name: command, uuid: fff1, properties: [write], sim: { reply: { on: status, with: length } } }
      - { name: status, uuid: fff2, properties: [read, notify], type: u8, value: 0 }
      - name: data
        uuid: 7e570001-0000-4000-8000-00000000da7a
        properties: [read, write, writeWithoutResponse, notify]
        value: hex:01
        descriptors: [{ uuid: 2901, value: Any bytes }]
      - { name: strict, uuid: fff4, properties: [read, write], type: u32 }
      - { name: hasty, uuid: fff5, properties: [write], sim: { reply: { on: status, with: length, early: true } } }
      - { name: mute, uuid: fff6, properties: [write] }
      - { name: alarm, uuid: fff7, properties: [indicate] }
      - { name: low, uuid: 00a1, properties: [read], value: "u8:161" }
      - uuid: fff8
        properties: [read]
        value: "i16:-1234"
        descriptors: [{ uuid: 2904, value: "hex:0e fe 28 27 01 00 00" }]
  - name: left
    uuid: ffe0
    characteristics:
      - { name: first, uuid: ffe1, properties: [read, write], value: "u8:1" }
      - { name: second, uuid: ffe1, properties: [read, write], value: "u8:2" }
  - name: right
    uuid: ffe0
    characteristics:
      - { name: third, uuid: ffe1, properties: [read, write], value: "u8:3" }
`);

const MOVABLE = {
  heater: '{ name: heater, uuid: fff1, properties: [read, write, writeWithoutResponse], value: "u8:1" }',
  pump: '{ name: pump, uuid: fff2, properties: [read, write, writeWithoutResponse], value: "u8:2" }',
  level: '{ name: level, uuid: fff3, properties: [notify] }',
  flow: '{ name: flow, uuid: fff4, properties: [notify] }',
};

/** A device with Service Changed. Its last service holds `names` in this order, so they can trade handles. */
export const changingProfile = (names = Object.keys(MOVABLE)) =>
  parseProfile(`
name: Plant
services:
  - { uuid: 1801, characteristics: [{ uuid: 2a05, properties: [indicate] }] }
  - { uuid: aaa0, characteristics: [{ name: steady, uuid: aaa1, properties: [read, write, notify] }] }
  - { uuid: fff0, characteristics: [${names.map((name) => MOVABLE[name]).join(', ')}] }
`);

/** Each has the handle that its neighbour had. */
export const swappedProfile = changingProfile(['pump', 'heater', 'flow', 'level']);
