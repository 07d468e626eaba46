/** An oven with a long struct that has padding, a framed command, text, a stream, and readings in two units. */
export const OVEN = `
name: Oven
services:
  - uuid: fff0
    characteristics:
      - name: setup
        uuid: fff1
        properties: [read, write, notify]
        descriptors: [{ uuid: 2901, value: Kept in flash }]
        type:
          struct:
            level: u8
            gap: { padding: 1 }
            alerts: { flags: u8, bits: { door: 0 } }
            limit: { scaled: u8, max: 250, unit: °C, special: { none: 0xff } }
            timers: { struct: { a: u8, b: u8, c: u8, d: u8 } }
            label: utf8
      - name: order
        uuid: fff2
        properties: [read, write]
        type: u8
        writeType:
          struct:
            start: { const: 'hex:a5' }
            body: { union: u8, cases: { stop: { tag: 1 }, heat: { tag: 2, type: { struct: { watts: { type: u16, unit: W, max: 2000 } } } } } }
            sum: { checksumOf: body, with: xor, as: u8 }
      - { name: say, uuid: fff3, properties: [write], type: utf8 }
      - { name: lines, uuid: fff5, properties: [notify], framing: stream, type: { terminated: utf8, by: 'hex:0a' } }
      - name: air
        uuid: fff4
        properties: [read, notify]
        type: { struct: { heat: { type: u8, unit: °C }, pressure: { type: u32, unit: Pa } } }
`;

/** Its padding is not zero, and a flag with no name is set. */
export const SETUP = '01 ee 81 c8 01 02 03 04 68 69';
