import { distance } from 'fastest-levenshtein';

/** The choice that `given` is most likely a misspelling of, if any is close. */
export function nearest(given: string, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.max(2, Math.floor(given.length / 3)) + 1;
  for (const choice of choices) {
    const [a, b] = [given.toLowerCase(), choice.toLowerCase()];
    // Two letters that were swapped are one slip, though they take two edits.
    const edits = distance(a, b) - (a.length === b.length && letters(a) === letters(b) ? 1 : 0);
    if (edits < least) [best, least] = [choice, edits];
  }
  return best;
}

/** ` Did you mean status?`, to go after a sentence, or nothing where no choice is close. */
export function didYouMean(given: string, choices: Iterable<string>): string {
  const choice = nearest(given, choices);
  return choice === undefined ? '' : ` Did you mean ${choice}?`;
}

function letters(word: string): string {
  return word.split('').sort().join('');
}
