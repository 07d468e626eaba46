import { attErrorNames } from '../att-errors.ts';
import { ValueError } from '../errors.ts';
import { nameKey } from '../standard/names.ts';
import { didYouMean } from '../suggest.ts';
import { parseWholeNumber } from './number.ts';

/** An ATT error by its code (`0x0d`) or by its name, in any letter case. */
export function parseAttError(text: string): number {
  if (/^\s*[\d$]/.test(text)) return parseWholeNumber(text, 'An ATT error code', 1, 255);
  for (const [code, name] of attErrorNames) if (nameKey(name) === nameKey(text)) return code;
  const hint = didYouMean(text, attErrorNames.values()) || ' Give its code, such as 0x80.';
  throw new ValueError(`There is no ATT error "${text}".${hint}`);
}
