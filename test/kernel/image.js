// What the virtual machine boots: Debian 12's Linux 6.12, and an initramfs that mounts this machine's files read-only.
// The kernel and BlueZ are unpacked into a cache, not installed.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { root } from '../../scripts/project.js';
import { installDebian } from '../../scripts/system-tools.js';

const KERNEL = 'linux-image-6.12-amd64';
const TOOLS = ['qemu-system-x86', 'busybox-static', 'cpio', 'kmod', 'xz-utils', 'dbus-daemon'];
const BLUEZ_NEEDS = ['libglib2.0-0', 'libreadline8', 'libdbus-1-3', 'libdw1', 'libudev1'];
const MODULES = [
  'virtio_pci',
  'virtio_console',
  '9pnet_virtio',
  '9p',
  'cmac',
  'ecb',
  'algif_hash',
  'algif_skcipher',
  'hci_vhci',
];

/** Where the guest has the checkout and Node, so that any user there can reach them. */
export const GUEST = { root: '/run/gattkit', node: '/run/bin/node' };

const cache = join(root, 'node_modules/.cache/kernel');
const unpacked = join(cache, KERNEL);
const output = (program, args, options) =>
  execFileSync(program, args, { cwd: cache, encoding: 'utf8', maxBuffer: Infinity, ...options });

export const IMAGE = { kernel: join(cache, 'vmlinuz'), initramfs: join(cache, 'initramfs.cpio') };

/** vitest runs this once, before any machine boots. */
export function setup() {
  mkdirSync(cache, { recursive: true });
  if (!existsSync(unpacked)) fetchPackages();
  const kernel = readdirSync(join(unpacked, 'boot')).find((name) => name.startsWith('vmlinuz-'));
  cpSync(join(unpacked, 'boot', kernel), IMAGE.kernel);
  buildInitramfs(kernel.replace('vmlinuz-', ''));
}

function fetchPackages() {
  const needed = [...TOOLS, ...BLUEZ_NEEDS];
  if (!installDebian(needed))
    throw new Error(`This needs Debian 12 on x86-64, with these packages: ${needed.join(' ')}`);
  const [image] = /linux-image-\d\S+/.exec(output('apt-cache', ['depends', KERNEL]).replace(KERNEL, ''));
  output('apt-get', ['download', '-qq', image, 'bluez', 'bluez-test-tools'], { stdio: 'ignore' });
  const partial = `${unpacked}.partial`;
  for (const file of readdirSync(cache).filter((name) => name.endsWith('.deb'))) {
    output('dpkg', ['-x', file, partial]);
    rmSync(join(cache, file));
  }
  output('/sbin/depmod', ['-b', partial, image.replace('linux-image-', '')]);
  renameSync(partial, unpacked);
}

function buildInitramfs(release) {
  const tree = join(cache, 'initramfs');
  rmSync(tree, { recursive: true, force: true });
  mkdirSync(join(tree, 'host'), { recursive: true });
  cpSync('/bin/busybox', join(tree, 'busybox'));

  const plan = output('/sbin/modprobe', ['-d', unpacked, '-S', release, '--show-depends', '-a', ...MODULES]);
  const modules = [...new Set(plan.match(/\S+\.ko\.xz/g))].map((module) => {
    writeFileSync(join(tree, basename(module, '.xz')), output('xz', ['-dc', module], { encoding: 'buffer' }));
    return basename(module, '.xz');
  });

  const bluez = join(GUEST.root, relative(root, unpacked));
  const path = [
    '/run/bin',
    ...['bin', 'usr/bin', 'usr/libexec/bluetooth'].map((part) => join(bluez, part)),
    '/usr/bin',
    '/bin',
  ];
  const steps = [
    ...modules.map((module) => `insmod /${module}`),
    'mount -t 9p -o trans=virtio,ro,cache=loose,msize=512000 host /host',
    ...Object.entries({ dev: 'devtmpfs', proc: 'proc', sys: 'sysfs', run: 'tmpfs' }).map(
      ([place, type]) => `mount -t ${type} ${type} /host/${place}`,
    ),
    `mkdir -p /host/dev/pts /host/run/dbus /host/run/bin /host${GUEST.root}`,
    'mount -t devpts devpts /host/dev/pts',
    `touch /host${GUEST.node}`,
    `mount --bind '/host${process.execPath}' /host${GUEST.node}`,
    `mount --bind '/host${root}' /host${GUEST.root}`,
    'mount -t tmpfs tmpfs /host/tmp',
    'mount -t tmpfs tmpfs /host/var/lib',
    'ip link set lo up',
    `env PATH=${path.join(':')} BLUEZ=${bluez} UV_THREADPOOL_SIZE=8 /busybox chroot /host node ${GUEST.root}/test/kernel/guest/relay.js`,
    'poweroff -f',
  ];
  writeFileSync(join(tree, 'init'), `#!/busybox sh\n${steps.map((step) => `/busybox ${step}\n`).join('')}`, {
    mode: 0o755,
  });
  const input = Buffer.from(readdirSync(tree).join('\n'));
  const archive = output('cpio', ['--create', '--format=newc', '--quiet'], { cwd: tree, input, encoding: 'buffer' });
  writeFileSync(IMAGE.initramfs, archive);
}
