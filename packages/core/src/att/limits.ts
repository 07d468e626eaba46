/** The longest attribute value, in bytes. */
export const MAX_VALUE_LENGTH = 512;

/** The MTU of every link until it is negotiated, and the least that can be. */
export const MIN_MTU = 23;

/** Room for the longest value in any PDU. */
export const MAX_MTU = 517;

/** The opcode and handle before the value in a write or a notification. */
export const VALUE_HEADER_LENGTH = 3;

/** What follows the value in a Signed Write Command. */
export const SIGNATURE_LENGTH = 12;

/** The link's MTU is the smaller of the two offers, and never below the minimum. */
export function agreeMtu(ours: number, theirs: number): number {
  return Math.max(MIN_MTU, Math.min(ours, theirs));
}
