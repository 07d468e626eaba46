import { FileError, type FileLocation } from '../errors.ts';
import type { Scalar } from './node.ts';

/** A scalar that may not be what its author wrote. That matters only where it is sent or compared. */
export interface Doubt {
  readonly path: readonly PropertyKey[];
  readonly location: FileLocation;
  /** `cut` is a value of which YAML has taken a part that nobody would write as a comment. */
  readonly kind: 'empty' | 'cut' | 'changed';
  readonly reason: string;
}

const MOST_WARNINGS = 10;

/** A colour, or the bytes of a Pascal string. */
const DATA = /^(#[\da-f]{6}([\da-f]{2})?|(#\$[\da-f]{1,2}\s*)+)$/i;
const LIKE_DATA = /^#([\d$]|[\da-f]{6}\b)/i;
const TYPED_TEXT = /^utf[^:\s]*:/i;

const COMMENT = /[ \t]*(#\S.*)/y;

/** `source` is the file's text, and `path` leads to the scalar. */
export function doubtAbout(
  node: Scalar | undefined,
  path: Doubt['path'],
  source: { readonly text: string; readonly guessed: boolean },
): Pick<Doubt, 'kind' | 'reason'> | undefined {
  const value = node?.text ?? '';
  if (node?.tag?.startsWith('!')) {
    return { kind: 'changed', reason: `YAML takes ${node.tag} for a tag, and leaves it out. Put the value in quotes.` };
  }
  if (node === undefined || node.plainEnd !== undefined) {
    COMMENT.lastIndex = node?.plainEnd ?? Infinity;
    const comment = COMMENT.exec(source.text)?.[1]?.trimEnd();
    if (comment && (value === '' || LIKE_DATA.test(comment) || TYPED_TEXT.test(value))) return lost(comment, value);
    if (value === '') {
      const key = path.findLast((step) => typeof step === 'string') ?? '';
      return { kind: 'empty', reason: `Nothing follows "${key}". If it is meant to be empty, write ''.` };
    }
  }
  if (!source.guessed || !/\P{ASCII}/u.test(value)) return undefined;
  const reason = `The file is not UTF-8, so Windows-1252 was guessed, in which this reads "${value}". Save it as UTF-8.`;
  return { kind: 'changed', reason };
}

function lost(comment: string, value: string): Pick<Doubt, 'kind' | 'reason'> {
  const whole = `${value} ${comment}`.trimStart().replaceAll("'", "''");
  const left = value === '' ? 'is empty' : `ends before it`;
  return {
    kind: DATA.test(comment) && (value === '' || comment.startsWith('#$')) ? 'cut' : 'changed',
    reason: `YAML takes ${comment} for a comment, so the value ${left}. Write '${whole}', or put a space after the #.`,
  };
}

/** The doubts about all that stands under one of these keys. */
export function doubtsUnder(doubts: readonly Doubt[], keys: readonly string[]): Doubt[] {
  return doubts.filter(({ path }) => path.some((key) => keys.includes(key as string)));
}

/** `pump.yaml:7: …` for each, but for repeats, and no more than a person would read. */
export function warningsOf(doubts: readonly Pick<Doubt, 'reason' | 'location'>[]): string[] {
  const distinct = [...new Map(doubts.map((doubt) => [`${doubt.location.line}:${doubt.reason}`, doubt])).values()];
  const shown = distinct.slice(0, MOST_WARNINGS).map(({ reason, location }) => new FileError(reason, location).message);
  const next = distinct[MOST_WARNINGS];
  return next
    ? [...shown, `${next.location.file}: ${distinct.length - MOST_WARNINGS} more warnings are left out.`]
    : shown;
}
