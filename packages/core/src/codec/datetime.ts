import { readU16, u16Bytes } from '../bytes/bytes.ts';
import { DecodeError, ValueError } from '../errors.ts';
import { type Codec, fixedCodec, wrongType } from './codec.ts';

/**
 * The SIG's 7-byte Date Time, as `2026-03-04T05:06:07`. It is text and not a `Date` because it has no time zone, and
 * because a year, month or day of 0 means "not known".
 */
export const datetime: Codec<string> = /* @__PURE__ */ fixedCodec<string>({
  name: 'datetime',
  size: 7,
  shape: { kind: 'datetime' },
  put(bytes, offset, text) {
    if (typeof text !== 'string') throw wrongType('datetime', 'a string such as "2026-03-04T05:06:07"', text);
    const match = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:\.0+)?)?$/i.exec(text);
    if (match === null) {
      throw new ValueError(`"${text}" is not a datetime. Give 2026-03-04T05:06:07: whole seconds, and no time zone.`);
    }
    const fields = match.slice(1).map((field: string | undefined) => Number(field ?? 0));
    const fault = faultIn(fields);
    if (fault !== undefined) throw new ValueError(`${text} is not a datetime: ${fault}.`);
    bytes.set([...u16Bytes(fields[0] ?? 0), ...fields.slice(1)], offset);
  },
  get(bytes, offset) {
    const fields = [readU16(bytes, offset), ...bytes.subarray(offset + 2, offset + 7)];
    const fault = faultIn(fields);
    if (fault !== undefined) throw new DecodeError(`The value is not a datetime: ${fault}.`);
    const digits = fields.map((field, index) => String(field).padStart(index === 0 ? 4 : 2, '0'));
    return `${digits.slice(0, 3).join('-')}T${digits.slice(3).join(':')}`;
  },
});

function faultIn([year = 0, month = 0, day = 0, hours = 0, minutes = 0, seconds = 0]: number[]): string | undefined {
  if (year !== 0 && (year < 1582 || year > 9999)) return `the year is 1582 to 9999, or 0 if not known, not ${year}`;
  // An unknown year may be a leap year, and an unknown month a long one.
  const days = new Date(Date.UTC(year || 2000, month || 1, 0)).getUTCDate();
  const limits = [
    ['month', month, 12],
    ['day', day, days],
    ['hour', hours, 23],
    ['minute', minutes, 59],
    ['second', seconds, 59],
  ] as const;
  const broken = limits.find(([, value, most]) => value > most);
  return broken && `the ${broken[0]} is at most ${broken[2]}, not ${broken[1]}`;
}
