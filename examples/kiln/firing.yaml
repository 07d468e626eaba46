# yaml-language-server: $schema=../../schemas/scenario.schema.json
name: a firing
profile: kiln.yaml
steps:
  - write: command
    value: status
    wait: reply
    expect: { status: { state: idle, chamber: { below: 50 } } }
  - { write: command, value: 'heat target=950 hold=30', wait: reply, expect: done }
  - name: a command that is longer than a packet
    write: command
    value:
      program:
        - { target: 100, hold: 60 }
        - { target: 600, hold: 0 }
        - { target: 1220, hold: 20 }
        - { target: 900, hold: 30 }
    wait: reply
    expect: done
  - { name: a reply that is longer than a packet, write: command, value: history, wait: reply, expectLength: 30 }
  - { write: command, value: stop, wait: reply, expectBytes: aa 55 80 00 60 70 }
  - { name: a wrong CRC is refused, write: command, value: 'hex:aa 55 04 00 00 00', expectError: any }
