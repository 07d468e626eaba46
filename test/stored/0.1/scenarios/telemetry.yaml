# yaml-language-server: $schema=../../../schemas/scenario.schema.json
name: telemetry is steady and has no alarm
profile: ../pump.yaml
steps:
  - { read: telemetry, expectLength: 5 }
  - repeat: 5
    wait: telemetry
    within: 2s
    expect:
      pressure: { near: 2.4, tolerance: 0.1 }
      temperature: { min: 5, max: 40 }
      alarms: none
