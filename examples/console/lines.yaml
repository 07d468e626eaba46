# yaml-language-server: $schema=../../schemas/scenario.schema.json
name: lines come back whole
profile: console.yaml
steps:
  - { name: a line gets its ending, write: rx, value: ping, wait: tx, expectBytes: 70 69 6e 67 0d 0a }
  - name: a character that is split between two packets
    write: rx
    value: set greenhouse 21.5°C
    wait: tx
    expect: set greenhouse 21.5°C
  - { name: two lines in one packet, write: rx, value: 'utf8:"one\r\ntwo\r\n"', wait: tx, expect: one }
  - { wait: tx, expect: two }
