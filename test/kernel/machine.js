import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { GUEST, IMAGE } from './image.js';

const NOBODY = ['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups'];

/** What stands before a command to run it as each kind of user. */
const USERS = {
  root: [],
  nobody: NOBODY,
  netRaw: [...NOBODY, '--inh-caps=+net_raw', '--ambient-caps=+net_raw'],
};

/** Boots Linux under QEMU, with no network. The controllers and the devices stay out here, where tests can see them. */
export async function boot() {
  const { kernel, initramfs } = IMAGE;
  const log = `${initramfs}.${process.pid}.log`;
  const qemu = spawn(
    'qemu-system-x86_64',
    [
      ...['-m', '1536', '-display', 'none', '-nodefaults', '-no-reboot'],
      ...['-kernel', kernel, '-initrd', initramfs, '-append', 'console=ttyS0 quiet panic=-1 mitigations=off'],
      ...['-virtfs', 'local,path=/,mount_tag=host,security_model=none,readonly=on,multidevs=remap'],
      ...['-serial', `file:${log}`, '-chardev', 'stdio,id=relay,signal=off'],
      ...['-device', 'virtio-serial-pci', '-device', 'virtserialport,chardev=relay'],
    ],
    { stdio: ['pipe', 'pipe', 'ignore'] },
  );
  const heard = new EventEmitter();
  let lastId = 0;
  const tell = (action, id, rest) => qemu.stdin.write(`${JSON.stringify({ action, id, ...rest })}\n`);
  qemu.stdin.on('error', () => undefined);
  createInterface(qemu.stdout).on('line', (line) => heard.emit(JSON.parse(line).id, JSON.parse(line)));
  const stopped = once(qemu, 'close');
  if (!(await Promise.race([once(heard, '0'), stopped.then(() => false)])))
    throw new Error(`The machine did not boot. See ${log}.`);

  /** `text` is both of its outputs so far. */
  function start(argv, { user = 'root', env } = {}) {
    const id = ++lastId;
    const program = {
      text: '',
      running: true,
      type: (text) => tell('type', id, { text }),
      end: (text = '') => tell('type', id, { text, end: true }),
      kill: (signal = 'SIGTERM') => (tell('kill', id, { signal }), program.exited),
      exited: new Promise((resolve) =>
        heard.on(id, ({ text = '', code }) => {
          program.text += stripVTControlCharacters(text);
          program.running = code === undefined;
          if (!program.running) resolve({ code, text: program.text });
        }),
      ),
      async waitFor(pattern) {
        while (!pattern.test(program.text)) {
          if (!program.running)
            throw new Error(`${argv.join(' ')} exited without printing ${pattern}:\n${program.text}`);
          await once(heard, id);
        }
        return pattern.exec(program.text);
      },
    };
    tell('start', id, { argv: [...USERS[user], ...argv], env });
    return program;
  }

  function run(argv, { input, ...options } = {}) {
    const program = start(argv, options);
    program.end(input);
    return program.exited;
  }

  /** Makes a controller the next `hciN`. Returns the opcodes of the commands that it is sent, as they come. */
  function plugIn(controller) {
    const id = ++lastId;
    const commands = [];
    const channel = controller.open({
      receive: (packet) => tell('packet', id, { packet: Buffer.from(packet).toString('hex') }),
    });
    heard.on(id, (message) => {
      const packet = Buffer.from(message.packet, 'hex');
      if (packet[0] === 1) commands.push(packet.readUInt16LE(1));
      channel.send(packet);
    });
    void stopped.then(() => channel.close());
    tell('plug', id);
    return commands;
  }

  return { start, run, plugIn, stop: () => (qemu.kill(), stopped) };
}

/** The built command, with time enough for a machine that is emulated. */
export const gattkit = (...args) => [
  'node',
  `${GUEST.root}/dist/cli/gattkit.cjs`,
  ...args,
  ...(args.includes('--timeout') ? [] : ['--timeout', '60s']),
];

/** Runs a command on a pseudo-terminal. */
export const onTerminal = (argv) => [
  'env',
  'TERM=xterm',
  'script',
  '--quiet',
  '--return',
  '--command',
  argv.join(' '),
  '/dev/null',
];

/** For a machine that is slow, and a command that takes its time to show what it has done. */
export const PATIENTLY = { timeout: 120_000, interval: 500 };

export const inGuest = (file) => `${GUEST.root}/test/kernel/guest/${file}`;

/** Starts the system bus, and then bluetoothd, as a desktop has them. */
export async function startBluetoothd(machine) {
  await machine.run(['sh', '-c', 'cp $BLUEZ/etc/dbus-1/system.d/bluetooth.conf /run/dbus/']);
  await machine
    .start(['dbus-daemon', `--config-file=${inGuest('bus.conf')}`, '--nofork', '--print-address'])
    .waitFor(/unix:/);
  // It loses a request if the answer comes before it has finished its turn. No radio is that fast, and this keeps ours
  // from being so.
  const daemon = machine.start([
    'sh',
    '-c',
    'exec chrt --fifo 1 bluetoothd --nodetach --configfile $BLUEZ/etc/bluetooth/main.conf',
  ]);
  await daemon.waitFor(/management interface .* initialized/);
  const deadline = Date.now() + PATIENTLY.timeout;
  while (!/Powered: yes/.test((await machine.run(['bluetoothctl', 'show'])).text)) {
    if (Date.now() > deadline) throw new Error(`bluetoothd did not switch an adapter on:\n${daemon.text}`);
    await sleep(PATIENTLY.interval);
  }
  return daemon;
}
