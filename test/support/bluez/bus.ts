import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as dbus from '@jellybrick/dbus-next';

const { Message, Variant } = dbus;
const DAEMON = 'org.freedesktop.DBus';
const MANAGER = 'org.freedesktop.DBus.ObjectManager';
const PROPERTIES = 'org.freedesktop.DBus.Properties';

const depth = (path) => path.split('/').length;
const variants = (properties) =>
  Object.fromEntries(
    Object.entries(properties)
      .filter(([, [, value]]) => value !== undefined)
      .map(([name, typed]) => [name, new Variant(...typed)]),
  );

/** What a method throws to answer with a D-Bus error. */
export const busError = (type, text) => new dbus.DBusError(type, text);

/**
 * Starts a bus of its own, and owns `name` on it. Each object has one interface, with properties as
 * `[signature, value]` and methods that return bytes or nothing. A method gets its arguments, and then the caller's name.
 * A property whose value is `undefined` does not exist.
 */
export async function privateBus(daemonPath, name) {
  const folder = mkdtempSync(join(tmpdir(), 'gattkit-bus-'));
  const address = `unix:path=${join(folder, 'socket')}`;
  const policy = '<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>';
  const config = join(folder, 'bus.conf');
  writeFileSync(
    config,
    `<busconfig><listen>${address}</listen><policy context="default">${policy}</policy></busconfig>`,
  );
  const daemon = spawn(daemonPath, [`--config-file=${config}`, '--nofork', '--print-address'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(daemon.stdout, 'data');

  const bus = dbus.sessionBus({ busAddress: address });
  const objects = new Map();
  let closed = false;
  const calls = [];
  const [arrivals, departures] = [new Set(), new Set()];
  const interfacesOf = ({ type, properties }) => ({ [type]: variants(properties) });
  const signal = (...parts) => closed || bus.send(Message.newSignal(...parts));

  async function answer({ path, member, body, sender, interface: type }) {
    const object = objects.get(path);
    calls.push(member);
    if (member === 'Ping') return ['', []];
    if (type === MANAGER) {
      // Nothing says in which order objects are listed.
      return [
        'a{oa{sa{sv}}}',
        [
          Object.fromEntries(
            [...objects]
              .sort(([a], [b]) => depth(a) - depth(b) || b.localeCompare(a))
              .map(([at, each]) => [at, interfacesOf(each)]),
          ),
        ],
      ];
    }
    if (object && type === PROPERTIES && member === 'GetAll') return ['a{sv}', [variants(object.properties)]];
    if (!object?.methods[member]) throw busError('org.freedesktop.DBus.Error.UnknownMethod', `${path} ${member}`);
    const result = await object.methods[member](...body, sender);
    return result instanceof Uint8Array ? ['ay', [Buffer.from(result)]] : ['', []];
  }

  bus.addMethodHandler((call) => {
    answer(call)
      .then(
        (reply) => Message.newMethodReturn(call, ...reply),
        (error) => (error.type ? Message.newError(call, error.type, error.text) : Promise.reject(error)),
      )
      .then((reply) => closed || bus.send(reply));
    return true;
  });
  await bus.requestName(name, 0);
  const call = (destination, path, type, member, signature = '', body = []) =>
    bus.call(new Message({ destination, path, interface: type, member, signature, body }));
  await call(DAEMON, '/', DAEMON, 'AddMatch', 's', ["member='NameOwnerChanged'"]);
  bus.on('message', ({ member, body }) => {
    if (member === 'NameOwnerChanged') for (const listener of body[2] === '' ? departures : arrivals) listener(body[0]);
  });

  return {
    address,
    /** The name of every method that has been called. */
    calls,
    call,
    /** Listeners for the name of each program that joins the bus, and that leaves it. */
    arrivals,
    departures,
    get: (path, property) => objects.get(path)?.properties[property][1],
    catchUp: () => call(DAEMON, '/', DAEMON, 'GetId'),
    quit: () => bus.releaseName(name),
    add(path, type, properties, methods = {}) {
      objects.set(path, { type, properties, methods });
      signal('/', MANAGER, 'InterfacesAdded', 'oa{sa{sv}}', [path, interfacesOf(objects.get(path))]);
    },
    set(path, property, value, { quietly = false } = {}) {
      const object = objects.get(path);
      if (!object) return;
      object.properties[property][1] = value;
      if (quietly) return;
      const changed = variants({ [property]: object.properties[property] });
      signal(path, PROPERTIES, 'PropertiesChanged', 'sa{sv}as', [
        object.type,
        changed,
        value === undefined ? [property] : [],
      ]);
    },
    /** Removes every object whose path starts with `prefix`, the innermost first. */
    remove(prefix) {
      for (const [path, { type }] of [...objects].reverse()) {
        if (!path.startsWith(prefix)) continue;
        objects.delete(path);
        signal('/', MANAGER, 'InterfacesRemoved', 'oas', [path, [type]]);
      }
    },
    async close() {
      closed = true;
      objects.clear();
      bus.on('error', () => undefined).disconnect();
      daemon.kill();
      await once(daemon, 'close');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
