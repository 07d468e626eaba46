import { parseProfile } from '@gattkit/core/index.ts';

/** A battery with JBD's frames, and a console of text lines, both at the smallest MTU. */
export const BATTERY = `
name: Battery
services:
  - uuid: ff00
    characteristics:
      - name: reply
        uuid: ff01
        properties: [notify]
        framing: stream
        type:
          struct:
            start: { const: 'hex:dd' }
            register: u8
            status: u8
            length: { lengthOf: cells, as: u8 }
            cells: { array: u16be }
            sum: { checksumOf: status..cells, with: negated-sum, as: u16be }
            end: { const: 'hex:77' }
      - name: request
        uuid: ff02
        probe: true
        type:
          struct:
            start: { const: 'hex:dd a5' }
            register: { tagOf: body }
            length: { lengthOf: body, as: u8 }
            body: { union: u8, cases: { status: { tag: 3 }, cells: { tag: 4 }, limit: { tag: 5, type: u16be } } }
            sum: { checksumOf: register..body, with: negated-sum, as: u16be }
            end: { const: 'hex:77' }
        sim:
          reply:
            on: reply
            cases:
              status: { register: 3, status: 0, cells: [] }
              cells: { register: 4, status: 0, cells: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] }
      - name: console
        uuid: ff03
        properties: [write, writeWithoutResponse, notify]
        framing: stream
        type: { terminated: utf8, by: 'hex:0a' }
        sim: { reply: { on: console, with: echo } }
      - { name: plain, uuid: ff04, properties: [write, writeWithoutResponse, notify] }
sim: { mtu: 23 }
`;

export const batteryProfile = parseProfile(BATTERY);

/** A real battery's reply, and the same with a wrong checksum. */
export const CELLS = 'dd 04 00 08 0f 45 0f 3d 0f 37 0f 3d fe c6 77';
export const DAMAGED = 'dd 04 00 08 0f 45 0f 3d 0f 37 0f 3d fe c7 77';
