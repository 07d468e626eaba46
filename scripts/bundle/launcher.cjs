#!/usr/bin/env node
// Node takes longer to load ES modules than these commands take to run, and scripts run them in loops. So they are also
// in CommonJS bundles, and each runs from the smallest that has all it needs.
const QUICK = { encode: 'offline', decode: 'offline', read: 'online', write: 'online' };

const [command, ...rest] = process.argv.slice(2);

// A cache that was made while showing help would hold little of the command.
if (Object.hasOwn(QUICK, command) && !rest.includes('--help') && !rest.includes('-h')) {
  const profile = rest.some((word) => word.startsWith('--profile')) ? '-profile' : '';
  require('./code-cache.cjs').runCached(
    require('node:path').join(__dirname, `${QUICK[command]}${profile}.cjs`),
    command + profile,
  );
} else {
  import('./main.js');
}
