import type { Profile } from '../profile/profile.ts';
import { CHeader } from './c/header.ts';
import { MARK } from './lines.ts';
import { PascalUnit } from './pascal/unit.ts';
import { typeScriptModule } from './typescript/module.ts';

export { unitName } from './pascal/unit.ts';

/** Each gives one file, which is the same for the same profile on every run. */
export const GENERATORS = {
  ts: typeScriptModule,
  c: (profile) => new CHeader(profile).print(),
  pascal: (profile) => new PascalUnit(profile).print(),
} as const satisfies Record<string, (profile: Profile) => string>;

export type Language = keyof typeof GENERATORS;

/** Whether a file's first lines say that it was generated. */
export function isGenerated(text: string): boolean {
  return /^\s*(\/\/|\/\*[\s*]*) ?(.*)/.exec(text)?.[2]?.startsWith(MARK) ?? false;
}
