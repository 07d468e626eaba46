# yaml-language-server: $schema=../../schemas/profile.schema.json
name: Console
services:
  - name: uart
    uuid: 6e400001-b5a3-f393-e0a9-e50e24dcca9e # the Nordic UART service, whose rx and tx are named from the device's side
    characteristics:
      - name: rx
        uuid: 6e400002-b5a3-f393-e0a9-e50e24dcca9e
        description: Takes lines, and echoes each on tx.
        properties: [write, writeWithoutResponse]
        framing: stream
        type: &line { terminated: utf8, by: 'hex:0d 0a' }
        sim: { reply: { on: tx, with: echo } }
      - name: tx
        uuid: 6e400003-b5a3-f393-e0a9-e50e24dcca9e
        properties: [notify]
        framing: stream
        type: *line
sim:
  mtu: 23 # so that a line of over 20 bytes spans packets
