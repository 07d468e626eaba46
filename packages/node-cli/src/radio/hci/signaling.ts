import { concatBytes, readU16, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { Signal } from '@gattkit/core/hci/constants.ts';
import { areLinkParameters } from '@gattkit/core/hci/link-parameters.ts';

// The LE signaling channel. Core specification Vol 3 Part A 4.

/** Responses, and the indication of credits. */
const UNANSWERED: readonly number[] = [Signal.reject, 0x07, 0x13, 0x15, 0x16, 0x18, 0x1a];

const Rejection = { notUnderstood: 0, invalidChannel: 2 } as const;
const Update = { accepted: 0, rejected: 1 } as const;
const PROTOCOL_NOT_SUPPORTED = 2;
const INVALID_DESTINATION = 3;
const HEADER_LENGTH = 4;

/**
 * The reply to a signal, if it gets one. Left unanswered, a request may make the device end the link. We
 * offer no channels, so only new link parameters are granted, if `update` takes them. A peripheral has no `update`.
 */
export function answerSignal(signal: Uint8Array, update?: (parameters: Uint8Array) => boolean): Uint8Array | undefined {
  const [code = 0, identifier = 0] = signal;
  if (signal.length < HEADER_LENGTH || identifier === 0 || UNANSWERED.includes(code)) return undefined;
  const data = signal.subarray(HEADER_LENGTH);
  const reply = (replyCode: number, ...fields: number[]): Uint8Array =>
    concatBytes([[replyCode, identifier, ...u16Bytes(2 * fields.length)], fields.flatMap(u16Bytes)]);
  /** Whether it is this request, with this many 16-bit fields. */
  const is = (request: number, least: number, most = least): boolean =>
    code === request && readU16(signal, 2) === data.length && data.length >= 2 * least && data.length <= 2 * most;

  if (update && is(Signal.parameterUpdate, 4))
    return reply(code + 1, areLinkParameters(data) && update(data) ? Update.accepted : Update.rejected);
  if (is(Signal.leCreditConnection, 5)) return reply(code + 1, 0, 0, 0, 0, PROTOCOL_NOT_SUPPORTED);
  if (is(Signal.creditConnection, 5, 9)) {
    const refusedChannels = Array.from({ length: data.length / 2 - 4 }, () => 0);
    return reply(code + 1, 0, 0, 0, PROTOCOL_NOT_SUPPORTED, ...refusedChannels);
  }
  if (is(Signal.creditReconfigure, 3, 7)) return reply(code + 1, INVALID_DESTINATION);
  if (is(Signal.disconnection, 2))
    return reply(Signal.reject, Rejection.invalidChannel, readU16(data, 0), readU16(data, 2));
  return reply(Signal.reject, Rejection.notUnderstood);
}
