import { attErrorName, describeAttError } from '@gattkit/core/att-errors.ts';
import type { Finding, WholeWrite } from '@gattkit/core/audit/auditor.ts';
import type { Sign } from '@gattkit/core/audit/stale-tail.ts';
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

const SIGNS: Readonly<Record<Sign, string | undefined>> = {
  length: 'A length byte ends the message there.',
  terminator: 'A terminator ends the message there.',
  checksum: 'A checksum ends the message there.',
  'earlier-width': undefined,
  'other-kind': 'Messages of other kinds keep that end too. Where this one ends is a guess.',
  'borrowed-tail': 'This opcode always comes with the end of the write before.',
};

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
      if (finding.sign === 'type') {
        return [
          'stale tail',
          `${row(stale, markTail(stale.bytes, meant.length))}  ← follows a whole message`,
          "This is certain: the profile's type ends the message there.",
          `Meant: ${byteCount(meant.length)}, ${formatHex(meant)}${value}`,
        ];
      }
      const { narrow, wide, sign } = finding;
      return [
        'suspected stale tail',
        ...(narrow ? [row(narrow)] : []),
        row(wide),
        `${row(stale, markTail(stale.bytes, meant.length))}  ← ends as frame ${wide.frame} did`,
        ...(SIGNS[sign] ? [SIGNS[sign]] : []),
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
  return finding.stale.bytes.subarray(0, finding.meant);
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
        // An earlier width is told by `narrow` alone.
        sign: finding.sign === 'earlier-width' ? undefined : finding.sign,
        ...(finding.sign === 'type'
          ? { certain: true }
          : { narrow: finding.narrow && evidence(finding.narrow), wide: evidence(finding.wide) }),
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
