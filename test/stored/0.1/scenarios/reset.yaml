# yaml-language-server: $schema=../../../schemas/scenario.schema.json
name: the mode survives a reset
profile: ../pump.yaml
steps:
  - { write: mode, value: boost }
  - { write: reset, value: 1, expectDisconnect: true }
  - { reconnect: true, within: 10s }
  - { read: mode, expect: boost }
  - { write: mode, value: eco }
