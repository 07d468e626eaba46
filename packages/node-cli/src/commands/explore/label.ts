const LONG_UUID = /\b([\da-f]{8})(?:-[\da-f]{4}){3}-[\da-f]{8}([\da-f]{4})\b/g;

/** Cuts long UUIDs down to their ends, which is where a vendor's characteristics differ: `6e400002…ca9e`. */
export function abridged(label: string): string {
  return label.replace(LONG_UUID, '$1…$2');
}
