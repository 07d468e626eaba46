import { pascalCase, type Words } from '../names.ts';
import type { Spelling } from '../program.ts';

/** What Delphi or Free Pascal reserves, or reads as a directive where a record's field would stand. */
const KEYWORDS = `absolute align and array as asm automated begin bitpacked case class const constructor cvar deprecated
  destructor dispinterface div do downto else end except experimental export exports external file finalization finally
  for function generic goto helper if implementation in inherited initialization inline interface is label library mod
  nil not object of on operator or otherwise out packed platform private procedure program property protected public
  published raise record repeat resourcestring set shl shr specialize static strict string then threadvar to try type
  unimplemented unit until uses var while with xor`;

/** A field would hide a type of its name from the fields after it. */
const TYPES =
  'boolean byte cardinal double int64 integer shortint single smallint tbytes tguid uint64 unicodestring word';

const TAKEN = `${KEYWORDS} ${TYPES}`.split(/\s+/);

export function pascalSpelling(prefix: Words, reserved: readonly string[]): Spelling {
  const ownType = `t${prefix.join('')}`;
  return {
    type: (words) => `T${pascalCase(words)}`,
    constant: pascalCase,
    decoder: (words) => `Decode${pascalCase(words)}`,
    encoder: (words) => `Encode${pascalCase(words)}`,
    member: (words) =>
      pascalCase(words) + (TAKEN.includes(words.join('')) || words.join('').startsWith(ownType) ? '_' : ''),
    local: pascalCase,
    reserved: [...TAKEN, ...reserved],
  };
}
