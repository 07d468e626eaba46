# yaml-language-server: $schema=../../schemas/profile.schema.json
name: Pump
services:
  - name: control
    uuid: fff0
    characteristics:
      - name: command
        uuid: fff1
        description: Takes a 32-bit or a 64-bit command, and answers with its length on status.
        properties: [write]
        type: [u32, u64]
        sim: { reply: { on: status, with: length } }
      - { name: status, uuid: fff2, properties: [read, notify], type: u8, value: 0 }
      - name: mode
        uuid: fff3
        properties: [read, write]
        type: { enum: u8, values: { off: 0, eco: 1, boost: 2 } }
        value: eco
        probe: true
      - name: dose
        uuid: fff4
        description: The next dose in microlitres.
        properties: [read, write]
        type: [u16, u32]
        value: u16:250
        probe: true
      - name: telemetry
        uuid: fff5
        properties: [read, notify]
        type:
          struct:
            pressure: { scaled: u16, exponent: -2, unit: bar }
            temperature: { scaled: i16, exponent: -1, unit: °C }
            alarms: { flags: u8, bits: { dry: 0, blocked: 1 } }
        value: { pressure: 2.4, temperature: 21.5, alarms: none }
        sim:
          stream:
            every: 50ms
            values:
              - { pressure: 2.38, temperature: 21.5, alarms: none }
              - { pressure: 2.43, temperature: 21.6, alarms: none }
      - name: reset
        uuid: fff6
        description: Any write restarts the pump.
        properties: [write]
        type: u8
sim:
  faults:
    - { do: drop, on: write, characteristic: reset }
