// Compiling a bundle takes longer than running it, so what V8 has compiled is kept for the next run. It lies beside the
// bundle, where only those can write who could change the bundle too, and it goes when gattkit is removed.
// Node has this built in only from version 22.

const { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');
const { crc32 } = require('node:zlib');

/**
 * Runs a CommonJS bundle of this folder. A cache that is missing, damaged, or made from other code or by another Node is
 * passed over, and replaced if the run succeeds and the folder can be written to.
 */
exports.runCached = function runCached(bundle, name) {
  if (!crc32 || process.env.NODE_DISABLE_COMPILE_CACHE) return void require(bundle);
  const source = readFileSync(bundle);
  const file = join(dirname(bundle), `${name}-${process.version}-${process.arch}.cache`);
  // V8 checks its own version and flags, but neither the cache's bytes nor more of the source than its length.
  const checksumOf = (data) => crc32(data, crc32(source));

  const cachedData = attempt(() => {
    const stored = readFileSync(file);
    const data = stored.subarray(0, -4);
    return stored.readUInt32LE(data.length) === checksumOf(data) ? data : undefined;
  });
  const script = new Script(`(function (require, __filename) {${source}\n})`, { filename: bundle, cachedData });

  if (!cachedData || script.cachedDataRejected) attempt(() => saveAtExit(script, file, checksumOf));
  script.runInThisContext()(require, bundle);
};

/** By then, the script also holds each function that was compiled when it was first called. */
function saveAtExit(script, file, checksumOf) {
  accessSync(dirname(file), constants.W_OK);
  const { cachedDataVersionTag } = require('node:v8');
  const tag = cachedDataVersionTag();
  process.once('exit', (code) => {
    // A run that has changed V8's flags would leave a cache that the next one refuses.
    if (code !== 0 || cachedDataVersionTag() !== tag) return;
    attempt(() => {
      const data = script.createCachedData();
      const checksum = Buffer.alloc(4);
      checksum.writeUInt32LE(checksumOf(data));
      replace(file, Buffer.concat([data, checksum]));
    });
  });
}

/** Others may be reading it, or writing it too. */
function replace(file, content) {
  const draft = `${file}.${process.pid}.cache`;
  try {
    writeFileSync(draft, content, { mode: 0o644 });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}
