# yaml-language-server: $schema=../../../schemas/scenario.schema.json
name: a narrow command after a wide one
profile: ../pump.yaml
steps:
  - write: command
    wait: status
    within: 2s
    table:
      - { value: 'u32:0x11223344', expect: 4 }
      - { value: 'u64:0x0102030405060708', expect: 8 }
      - { value: 'u32:0xAABBCCDD', expect: 4 }
      - { value: 'u8:1', expectError: Invalid Attribute Value Length }
  - { name: a refused command gets no answer, silence: status, for: 200ms }
