import { findTool, TOOLS_APPLY } from '../../scripts/system-tools.js';

/** The path of a program from outside npm, for `describe.skipIf(!path)`. In CI on Linux, a missing one fails instead. */
export function tool(name) {
  if (!TOOLS_APPLY) return undefined;
  const path = findTool(name);
  if (!path && process.env.CI) throw new Error(`${name} is needed in CI, and was not found.`);
  return path;
}
