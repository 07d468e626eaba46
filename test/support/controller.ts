export const complete = (opcode, ...result) =>
  Uint8Array.of(4, 0x0e, 3 + result.length, 1, opcode, opcode >> 8, ...result);
export const status = (opcode, code) => Uint8Array.of(4, 0x0f, 4, code, 1, opcode, opcode >> 8);

/**
 * A controller with a hand on its packets. A command that `answer(opcode, parameters)` returns an event for gets that
 * instead, or nothing if it returns `'silence'`. `toHost(packet)` gives the packets that take each one's place.
 * `commands` lists the opcodes that were sent, and `inject` gives the host a packet.
 */
export function tappedController(inner, { answer = () => undefined, toHost = (packet) => [packet] } = {}) {
  const commands = [];
  let opener;
  return {
    commands,
    inject: (packet) => opener.receive(packet),
    open(host) {
      opener = host;
      const channel = inner.open({ ...host, receive: (packet) => toHost(packet).forEach(host.receive) });
      return {
        close: () => channel.close(),
        send(packet) {
          if (packet[0] !== 1) return channel.send(packet);
          commands.push(packet[1] + 256 * packet[2]);
          const event = answer(commands.at(-1), packet.subarray(4));
          if (!event) channel.send(packet);
          else if (event !== 'silence') setImmediate(() => host.receive(event));
        },
      };
    },
  };
}
