import { readFileSync, symlinkSync, writeFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { typeScriptModule } from '@gattkit/core/generate/typescript/module.ts';
import { typeTree } from '@gattkit/core/inspect/type-tree.ts';
import { declaredType } from '@gattkit/core/profile/declared-type.ts';
import { demoProfile } from '@gattkit/core/profile/demo.ts';
import { parseProfile } from '@gattkit/core/profile/parse.ts';
import { connect } from 'gattkit/node';
import { SimulatedDevice, VirtualController } from 'gattkit/sim';
import { transform } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../support/command.ts';
import { randomType } from '../support/random-types.ts';
import { CORNERS, ODD_NAMES, profileWith, STANDARD } from './corners.ts';
import { run } from './drivers.ts';

const PUMP = parseProfile(`${readFileSync(join(ROOT, 'examples/pump/pump.yaml'), 'utf8').replace(/^sim:.*/ms, '')}
      - name: serial port
        uuid: fff7
        properties: [write, notify]
        framing: stream
        type: { terminated: utf8, by: 'hex:0a' }
        writeType: { union: u8, cases: { stop: { tag: 1 }, say: { tag: 2, type: utf8z } } }
        sim: { reply: { on: serial port, cases: { stop: stopped } } }
`);
const randomTypes = Array.from({ length: 20 }, (_, seed) => randomType(seed));
const PROFILES = {
  pump: PUMP,
  demo: demoProfile(),
  odd: parseProfile(JSON.stringify(ODD_NAMES)),
  corners: profileWith(CORNERS.map(([tree]) => tree)),
  random: profileWith(randomTypes.map(({ text }) => JSON.parse(text))),
  standard: STANDARD,
  empty: parseProfile('name: Empty\nservices: []'),
};

/** A project that has gattkit installed. */
function project() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/gattkit'), 'junction');
  return folder;
}

async function load(profile) {
  const file = join(project(), 'generated.mjs');
  writeFileSync(file, (await transform(typeScriptModule(profile), { loader: 'ts' })).code);
  return import(pathToFileURL(file).href);
}

const asData = (profile) =>
  JSON.stringify({ ...profile, warnings: undefined }, (_, item) =>
    item?.shape ? typeTree(item) : item instanceof Map ? [...item] : item,
  );

describe('generated TypeScript', () => {
  it.for(Object.keys(PROFILES))('holds all of the profile %s', async (name) => {
    expect(asData((await load(PROFILES[name])).profile)).toBe(asData(PROFILES[name]));
  });

  it("has the standard's type where the profile gives none", async () => {
    const { types } = await load(STANDARD);
    const expected = STANDARD.services[0].characteristics.map((each) => typeTree(declaredType(each)));
    // A label such as "not known" is for text alone, and has no bearing on a value.
    const unlabelled = (trees) => JSON.stringify(trees, (key, item) => (key === 'special' ? undefined : item));
    expect(unlabelled(Object.values(types).map(typeTree))).toBe(unlabelled(expected));
  });

  it('gives the bytes of random values', async () => {
    const { types } = await load(PROFILES.random);
    randomTypes.forEach(({ samples }, index) => {
      for (const { value, bytes } of samples) expect(types[`c${index}`].encode(value)).toEqual(bytes);
    });
  });

  it('binds both ends of a link', async () => {
    const { profile, bind, bindSimulator } = await load(PUMP);
    const simulator = new SimulatedDevice(profile);
    await using device = await connect('Pump', { profile, controller: new VirtualController([simulator]) });
    const [app, firmware] = [bind(device), bindSimulator(simulator)];

    expect(await app.command.request({ type: 'u64', value: 1n }, { reply: app.status })).toBe(8);
    await app.command.write({ type: 'u32', value: 7 });
    expect(firmware.command.received.at(-1)).toEqual(Uint8Array.of(7, 0, 0, 0));
    firmware.mode.set('boost');
    expect(await app.mode.read()).toBe('boost');
    expect(await app.serialPortWrite.request({ type: 'stop' }, { reply: app.serialPort })).toBe('stopped');
  });

  it('compiles, and refuses a wrong characteristic, field, name or value', { timeout: 240_000 }, async () => {
    const folder = project();
    for (const [name, profile] of Object.entries(PROFILES))
      writeFileSync(join(folder, `${name}.mts`), typeScriptModule(profile));
    const mistakes = [
      'pump.comand.read()',
      "pump.mode.write('bost')",
      'pump.command.write(7)',
      "pump.command.write({ type: 'u32', value: 7n })",
      "pump.status.write('1')",
      '(await pump.telemetry.read()).presure',
      "(await pump.telemetry.read()).alarms.includes('wet')",
      "pump.serialPort.write('text')",
      "pump.serialPortWrite.write({ type: 'say', value: 1 })",
      'firmware.telemetry.notify({ pressure: 2.4, alarms: [] })',
    ];
    const app = `import type { Device } from 'gattkit';
      import type { SimulatedDevice } from 'gattkit/sim';
      import { connect } from 'gattkit/node';
      import { deviceTest } from 'gattkit/vitest';
      import { connect as connectInBrowser } from 'gattkit/web';
      import { bind, bindSimulator, profile } from './pump.mjs';
      await bind(await connect('Pump', { profile })).mode.write('eco');
      await bind(await connectInBrowser({ profile })).mode.write('eco');
      deviceTest({ profile })('takes a mode', async ({ device, simulator }) => {
        await bind(device).mode.write(bindSimulator(simulator).mode.value);
        // @ts-expect-error
        await bind(device).mode.write('bost');
      });
      declare const device: Device, simulator: SimulatedDevice;
      const [pump, firmware] = [bind(device), bindSimulator(simulator)];
      export const pressure: number = (await pump.telemetry.read()).pressure;
      await pump.mode.write('boost');
      await pump.serialPortWrite.write({ type: 'say', value: 'hi' });
      firmware.telemetry.notify({ pressure: 2.4, temperature: 20, alarms: ['dry'] });
      ${mistakes.map((line) => `// @ts-expect-error\n${line};`).join('\n')}`;
    writeFileSync(join(folder, 'app.mts'), app);
    const compilerOptions = {
      ...{ module: 'nodenext', target: 'es2023', types: [], skipLibCheck: true, outDir: 'out', declaration: true },
      ...{
        strict: true,
        noUnusedLocals: true,
        noUnusedParameters: true,
        exactOptionalPropertyTypes: true,
        verbatimModuleSyntax: true,
      },
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    expect(await run(folder, process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')])).toBe(
      '',
    );
  });
});
