// A controller in the peripheral's role, with a phone at the other end. It is written from Core specification Vol 4
// Part E, with none of gattkit's code, and notes each thing that its host does against that in `faults`.

import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { hex, toHex } from './hex.ts';

const HANDLE = '4100';
const [BUFFERS, BUFFER_LENGTH] = [2, 27];
const Status = { unknown: 0x01, noLink: 0x02, disallowed: 0x0c, invalid: 0x12, noSet: 0x42 };
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(typeof part === 'string' ? hex(part) : part)));
const u16 = (value) => [value & 0xff, value >> 8];

/** `refuses` are the opcodes that it turns down, though it lists them. */
export async function mockAdvertiser({ extended = false, refuses = [] } = {}) {
  const mock = { faults: [], frames: [], keyReplies: [], reasons: [], state: {} };
  let socket;
  const event = (code, ...parts) => socket.write(join([4, code, join(...parts).length], ...parts));
  const unmasked = (code) =>
    mock.state.mask?.[7] & 0x20 && mock.state.leMask[(code - 1) >> 3] & (1 << ((code - 1) % 8));
  const leEvent = (code, ...parts) => unmasked(code) && event(0x3e, [code], ...parts);
  const set = (fields) => void Object.assign(mock.state, fields);
  const reset = () => void (mock.state = { leMask: hex('1f00000000000000'), buffered: 0 });
  const idle = (fields) => (mock.state.advertising ? Status.disallowed : set(fields));
  const inSet = (fields) => (mock.state.parameters ? idle(fields) : Status.noSet);
  const soundInterval = (least, most) => least >= 0x20 && least <= most;
  const data = (name) => (given) =>
    given[0] > 31 ? Status.invalid : set({ [name]: toHex(given.subarray(1, 1 + given[0])) });
  const setData = (name) => (given) =>
    given[1] === 3 && given[3] === given.length - 4 && given[3] <= 31
      ? inSet({ [name]: toHex(given.subarray(4)) })
      : Status.invalid;
  const enable = (given) =>
    mock.state.address && mock.state.parameters ? set({ advertising: given[0] === 1 }) : Status.invalid;
  const keyReply = (given) => (mock.keyReplies.push(toHex(given.subarray(2))), HANDLE);

  /** By opcode: the length of its parameters, what it does, and its family. It gives a status, or what it returns. */
  const COMMANDS = {
    0x0406: [3, (given) => (mock.state.linked ? void mock.reasons.push(given[2]) : Status.noLink)],
    0x0c01: [8, (mask) => set({ mask })],
    0x0c03: [0, reset],
    0x1001: [0, () => '09 0000 09 ffff 0000'],
    0x1002: [0, () => Buffer.alloc(64).fill(extended ? 0xfe : 0, 36, 38)],
    0x1009: [0, () => '112233445566'],
    0x2001: [8, (leMask) => set({ leMask })],
    0x2002: [0, () => [...u16(BUFFER_LENGTH), BUFFERS]],
    0x2003: [0, () => Buffer.alloc(8)],
    0x2005: [6, (given) => idle(mock.state.family === 'extended' ? {} : { address: toHex(given.toReversed()) })],
    0x201a: [18, keyReply],
    0x201b: [2, keyReply],
    0x2006: [
      15,
      (given) =>
        soundInterval(given.readUInt16LE(0), given.readUInt16LE(2)) && given[13] & 7
          ? idle({ parameters: { connectable: given[4] === 0, random: given[5] === 1, filter: given[14] } })
          : Status.invalid,
      'legacy',
    ],
    0x2008: [32, data('data'), 'legacy'],
    0x2009: [32, data('response'), 'legacy'],
    0x200a: [1, enable, 'legacy'],
    ...(extended && {
      0x2035: [7, (given) => inSet({ address: toHex(given.subarray(1).toReversed()) }), 'extended'],
      0x2036: [
        25,
        (given) =>
          soundInterval(given.readUIntLE(3, 3), given.readUIntLE(6, 3)) && given[9] & 7 && given[20] === 1 && given[22]
            ? (idle({ parameters: { connectable: given[1] === 0x13, random: given[10] === 1, filter: given[18] } }) ??
              '00')
            : Status.invalid,
        'extended',
      ],
      0x2037: [undefined, setData('data'), 'extended'],
      0x2038: [undefined, setData('response'), 'extended'],
      0x2039: [6, (given) => (given[1] === 1 ? enable(given) : Status.invalid), 'extended'],
      0x2041: [8, () => undefined, 'extended'],
    }),
  };

  function answer(opcode, given) {
    const [length = given.length, run, family] = COMMANDS[opcode] ?? [];
    if (run === undefined || refuses.includes(opcode)) return Status.unknown;
    if (family && (mock.state.family ??= family) !== family) return Status.disallowed;
    return length === given.length ? run(given) : Status.invalid;
  }

  function command(opcode, given) {
    const outcome = answer(opcode, given) ?? [];
    const status = typeof outcome === 'number' ? outcome : 0;
    if (status && !refuses.includes(opcode)) mock.faults.push(`command ${opcode.toString(16)} gave ${status}`);
    if (opcode !== 0x0406) return event(0x0e, '01', u16(opcode), [status], status ? [] : outcome);
    event(0x0f, [status], '01', u16(opcode));
    if (!status) mock.disconnect(0x16);
  }

  let frame = Buffer.alloc(0);
  function acl(packet) {
    const { state } = mock;
    if (++state.buffered > BUFFERS || packet.length > 5 + BUFFER_LENGTH) mock.faults.push('buffers overrun');
    if (packet[2] >> 4 > 1) mock.faults.push('a flag that no host sets on LE');
    // It crosses later, and is lost if the link ends first.
    setImmediate(() => {
      if (!state.linked || mock.stalled) return;
      frame = join(packet[2] & 0x10 ? frame : [], packet.subarray(5));
      if (frame.length === 4 + frame.readUInt16LE(0)) mock.frames.push(`${frame[2]}: ${toHex(frame.subarray(4))}`);
      state.buffered--;
      event(0x13, '01', HANDLE, '0100');
    });
  }

  mock.send = (channel, payload) => {
    const whole = join(u16(join(payload).length), u16(channel), payload);
    for (let at = 0; at < whole.length; at += BUFFER_LENGTH) {
      const part = whole.subarray(at, at + BUFFER_LENGTH);
      socket.write(join('02 41', at === 0 ? '20' : '10', u16(part.length), part));
    }
  };
  mock.connect = () => {
    set({ advertising: false, linked: true });
    const start = join('00', HANDLE, '01 01 0200000000c0');
    if (unmasked(0x0a)) leEvent(0x0a, start, Buffer.alloc(12), '1800 0000 9001 00');
    else leEvent(0x01, start, '1800 0000 9001 00');
  };
  mock.disconnect = (reason = 0x13) => {
    set({ linked: false, buffered: 0 });
    event(0x05, '00', HANDLE, [reason]);
  };
  mock.askForKey = () => leEvent(0x05, HANDLE, Buffer.alloc(10));
  mock.unplug = () => socket.destroy();

  const server = createServer({ noDelay: true }, (accepted) => {
    let rest = Buffer.alloc(0);
    const nextLength = () => (rest[0] === 1 ? 4 + rest[3] : 5 + rest[3] + 256 * rest[4]);
    socket = accepted.on('error', () => undefined);
    socket.on('data', (chunk) => {
      for (rest = join(rest, chunk); nextLength() <= rest.length; rest = rest.subarray(nextLength())) {
        if (rest[0] === 1) command(rest.readUInt16LE(1), rest.subarray(4, nextLength()));
        else acl(rest.subarray(0, nextLength()));
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void (socket?.destroy(), server.close()));
  return Object.assign(mock, { url: `tcp://127.0.0.1:${server.address().port}` });
}
