import { AttError, attErrorName, describeAttError } from '@gattkit/core/att-errors.ts';
import type { Finding, WholeWrite } from '@gattkit/core/audit/auditor.ts';
import { type Access, typeOf } from '@gattkit/core/audit/traffic.ts';
import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { allowedLengths } from '@gattkit/core/codec/lengths.ts';
import { describeType } from '@gattkit/core/profile/declared-type.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { bytesRecord, valueRecord } from '@gattkit/core/text/record.ts';
import { paint } from '../../terminal/output.ts';
import { describeMeant, markTail } from '../../terminal/stale-bytes.ts';
import { accessRecord, describeAttribute, describeDevice, tryDecode } from './subject.ts';

const FRESH_BUFFER = `Give every write a new array of exactly the value's length.
  Delphi: SetValueAs<T> and SetValueAsUInt32 and the like keep the old length. Use
    SetLength(Bytes, SizeOf(Value)); Move(Value, Bytes[0], SizeOf(Value)); Characteristic.SetValue(Bytes);
    or the encoders that "gattkit generate pascal PROFILE" writes.
  Android: setValue(int, format, offset) keeps the old length. Use
    byte[] bytes = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array();
    with gatt.writeCharacteristic(characteristic, bytes, writeType), or setValue(bytes) before Android 13.`;

const LARGER_MTU = `Ask for a larger MTU and wait for the answer, or write with response, which is sent in parts.
  Delphi: keep a write without response to 20 bytes unless the MTU is known to be larger.
  Android: call gatt.requestMtu(517), and keep to the MTU that onMtuChanged reports, less 3.`;

const CHECK_STATUS = `Check the outcome of every read and write, since a refusal raises no exception.
  Delphi: look at AGattStatus in OnCharacteristicWrite and OnCharacteristicRead.
  Android: look at status in onCharacteristicWrite and onCharacteristicRead.`;

const SAME_LAYOUT = `Fill in each length and checksum last, from the bytes that are sent.
  "gattkit encode --profile FILE --as CHAR VALUE" prints the bytes that a message should have,
  and "gattkit generate" writes encoders for TypeScript, C and Pascal.`;

/** What to change in the app. */
export function adviceFor(finding: Finding): string {
  if (finding.kind === 'bad-message') return SAME_LAYOUT;
  if (finding.kind === 'over-mtu') return LARGER_MTU;
  return finding.kind === 'refused' && finding.attCode !== AttError.invalidLength ? CHECK_STATUS : FRESH_BUFFER;
}

export function describeFinding(finding: Finding): string {
  const { access, count } = finding;
  const [title, ...evidence] = explain(finding);
  return [
    `${paint.bold(`Frame ${access.frame}: ${title}`)} on ${describeAttribute(access)}`,
    `  Connection ${access.connection.number}, with ${describeDevice(access.connection)}`,
    ...evidence.map((line) => `  ${line}`),
    ...(count > 1 ? [`  This is the first of ${count} on this connection.`] : []),
  ].join('\n');
}

function explain(finding: Finding): [title: string, ...evidence: string[]] {
  const { access } = finding;
  switch (finding.kind) {
    case 'stale-tail': {
      const { stale } = finding;
      const meant = meantBy(finding);
      const decoded = tryDecode(typeOf(stale), meant);
      const value = decoded ? ` = ${printable(formatValue(decoded.type, decoded.value))}` : '';
      if ('meant' in finding) {
        const marked = `${row(stale, markTail(stale.bytes, meant.length))}  ← follows a whole message`;
        return ['stale tail', marked, `Likely meant: ${byteCount(meant.length)}, ${formatHex(meant)}${value}`];
      }
      const { narrow, wide } = finding;
      return [
        'suspected stale tail',
        row(narrow),
        row(wide),
        `${row(stale, markTail(stale.bytes, narrow.length))}  ← ends as frame ${wide.frame} did`,
        `Likely meant: ${describeMeant(meant)}${value}`,
      ];
    }
    case 'bad-message':
      return ['bad message', row(access), printable(finding.error.message)];
    case 'forbidden-length':
      return ['forbidden length', row(access), `The profile says ${printable(describeType(finding.type))}.`];
    case 'over-mtu':
      return [
        'write longer than the MTU allows',
        row(access),
        `The MTU is ${String(access.mtu)}, which leaves room for ${String(access.room)} bytes.`,
      ];
    case 'refused': {
      const answer = `Frame ${finding.answerFrame} answers ${describeAttError(finding.attCode)}.`;
      return access.kind === 'read' ? ['refused read', answer] : ['refused write', row(access), answer];
    }
  }
}

function meantBy(finding: Finding & { readonly kind: 'stale-tail' }): Uint8Array {
  return finding.stale.bytes.subarray(0, 'meant' in finding ? finding.meant : finding.narrow.length);
}

function row({ frame, length, bytes }: Access, shown = bytes ? formatHex(bytes) : '(not captured)'): string {
  return `frame ${String(frame).padEnd(8)}${byteCount(length).padStart(9)}   ${shown}`;
}

export function findingRecord(finding: Finding): object {
  const { kind, access, count } = finding;
  return { finding: kind, frame: access.frame, ...accessRecord(access), count, ...details(finding) };
}

function details(finding: Finding): object {
  switch (finding.kind) {
    case 'stale-tail': {
      const evidence = ({ frame, bytes }: WholeWrite): object => ({ frame, ...bytesRecord(bytes) });
      const meant = meantBy(finding);
      const decoded = tryDecode(typeOf(finding.stale), meant);
      return {
        ...('narrow' in finding && { narrow: evidence(finding.narrow), wide: evidence(finding.wide) }),
        intended: { ...bytesRecord(meant), ...valueRecord(decoded?.type, decoded?.value) },
      };
    }
    case 'bad-message':
      return { path: finding.error.path, message: finding.error.message };
    case 'forbidden-length':
      return { type: finding.type.name, allowed: allowedLengths(finding.type) };
    case 'over-mtu':
      return { mtu: finding.access.mtu };
    case 'refused': {
      const { access, attCode, answerFrame } = finding;
      return { request: access.kind, attCode, attName: attErrorName(attCode), answerFrame };
    }
  }
}
