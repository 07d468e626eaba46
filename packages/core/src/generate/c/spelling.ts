import { snakeCase } from '../names.ts';
import type { Spelling } from '../program.ts';

/** The keywords of C and C++, and the lower-case macros that compilers and the standard headers define. */
const TAKEN = new Set(
  `alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char class co_await co_return co_yield compl
  complex concept const const_cast consteval constexpr constinit continue decltype default delete do double dynamic_cast
  else enum errno explicit export extern false float for friend goto i386 if imaginary inline int interface linux long mips
  mutable namespace new noexcept noreturn not not_eq nullptr operator or or_eq private protected public register
  reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast stderr stdin stdout
  struct switch template this thread_local throw true try typedef typeid typename typeof typeof_unqual union unix unsigned
  using virtual void volatile while xor xor_eq`.split(/\s+/),
);

/** A name that ends in `_t` may be a type's. */
function plain(words: readonly string[]): string {
  const name = snakeCase(words);
  return TAKEN.has(name) || name.endsWith('_t') ? `${name}_` : name;
}

export const C_SPELLING: Omit<Spelling, 'reserved'> = {
  type: (words) => `${snakeCase(words)}_t`,
  constant: (words) => snakeCase(words).toUpperCase(),
  decoder: (words) => `${snakeCase(words)}_decode`,
  encoder: (words) => `${snakeCase(words)}_encode`,
  member: plain,
  local: plain,
};
