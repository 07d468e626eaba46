// Installs the programs that the tests need, where it can. Tests that lack one are skipped, but never in CI.

import { findTool, installDebian, TOOLS, TOOLS_APPLY } from './system-tools.js';

const missing = () => Object.keys(TOOLS).filter((tool) => TOOLS_APPLY && !findTool(tool));

if (missing().length > 0) installDebian(missing().map((tool) => TOOLS[tool].debian));

for (const tool of missing()) {
  console.error(
    `\n!!! ${tool} was not found and could not be installed, so its tests ${process.env.CI ? 'CANNOT RUN' : 'WILL BE SKIPPED'}.` +
      `\n!!! Put it on PATH, or its path in GATTKIT_${tool.toUpperCase()}.\n`,
  );
  if (process.env.CI) process.exitCode = 1;
}
