# yaml-language-server: $schema=../../schemas/profile.schema.json
name: Kiln
services:
  - uuid: ffb0
    characteristics:
      - name: command
        uuid: ffb1
        properties: [write]
        framing: stream
        type:
          struct:
            start: { const: 'hex:aa 55' }
            code: { tagOf: body }
            length: { lengthOf: body, as: u8 }
            body:
              union: u8
              cases:
                status: { tag: 0x01 }
                heat:
                  tag: 0x02
                  type: &step
                    struct:
                      target: { scaled: u16be, step: 0.1, unit: °C, max: 1300 }
                      hold: { type: u16be, unit: min }
                program: { tag: 0x03, type: { array: *step } }
                stop: { tag: 0x04 }
                history: { tag: 0x05 }
            crc: { checksumOf: code..body, with: crc-16/modbus, as: u16 }
        sim:
          reply:
            on: reply
            cases:
              status: { status: { state: idle, chamber: 21.5, ware: not fitted } }
              heat: done
              program: done
              stop: done
              history: { history: [21.5, 80, 150, 220, 300, 390, 480, 570, 660, 750, 840, 930] }
      - name: reply
        uuid: ffb2
        properties: [notify]
        framing: stream
        type:
          struct:
            start: { const: 'hex:aa 55' }
            code: { tagOf: body }
            length: { lengthOf: body, as: u8 }
            body:
              union: u8
              cases:
                done: { tag: 0x80 }
                status:
                  tag: 0x81
                  type:
                    struct:
                      state: { enum: u8, values: { idle: 0, heating: 1, cooling: 2 } }
                      chamber: &probe { scaled: i16be, step: 0.1, unit: °C, special: { not fitted: 0x8000 } }
                      ware: *probe
                history: { tag: 0x85, type: { array: *probe } }
            crc: { checksumOf: code..body, with: crc-16/modbus, as: u16 }
sim:
  mtu: 23 # so that a program and the history each take two packets
