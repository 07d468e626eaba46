# Saved by "gattkit inspect". "gattkit sim --profile FILE" plays this device.
version: 1
name: gattkit-demo
services:
  - uuid: 1800 # generic-access
    characteristics:
      - uuid: 2a00 # device-name
        properties: [read]
        value: gattkit-demo
      - uuid: 2a01 # appearance
        properties: [read]
        value: "{subcategory: 0, category: 0}"
  - name: control
    uuid: fff0
    characteristics:
      - name: command
        uuid: fff1
        description: "Takes a command of 2, 4, 5, 6 or 8 bytes, and answers on status."
        properties: [writeWithoutResponse, write]
        type: [u32, u64, u16, u40, u48]
      - name: status
        uuid: fff2
        description: "The length of the last command, in bytes."
        properties: [read, notify]
        type: u8
        value: 0
      - name: mode
        uuid: fff3
        properties: [read, write]
        type: { enum: u8, values: { off: 0, eco: 1, boost: 2 } }
        value: eco
      - name: strict
        uuid: fff4
        description: Refuses any length but 4 bytes with 0x0D.
        properties: [read, write]
        type: u32
        value: 0
      - name: scratch
        uuid: fff5
        description: "Holds any 0 to 512 bytes, and notifies each write back."
        properties: [read, writeWithoutResponse, write, notify]
        type: bytes
        value: ""
      - name: settings
        uuid: fff6
        properties: [read, write]
        type:
          struct:
            mode: { enum: u8, values: { off: 0, eco: 1, boost: 2 } }
            target: { scaled: i16, step: 0.01, unit: "°C" }
            alerts: { flags: u8, bits: { overheat: 0, dryRun: 1, lowBattery: 2 } }
            runtime: { scaled: u32, step: 1, unit: s }
        value: "{mode: eco, target: 21.5 °C, alerts: overheat, runtime: 3600 s}"
  - uuid: 181a # environmental-sensing
    characteristics:
      - uuid: 2a6e # temperature
        properties: [read, notify]
        value: "21.5 °C"
  - uuid: 180f # battery
    characteristics:
      - uuid: 2a19 # battery-level
        properties: [read, notify]
        value: 87 %
  - uuid: 180a # device-information
    characteristics:
      - uuid: 2a29 # manufacturer-name
        properties: [read]
        value: gattkit
      - uuid: 2a24 # model-number
        properties: [read]
        value: Simulated device
      - uuid: 2a26 # firmware-revision
        properties: [read]
        value: 1.0.0
sim:
  address: "ed:35:c2:08:8a:43"
  mtu: 247
