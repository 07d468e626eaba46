import { AttError } from '@gattkit/core/att-errors.ts';
import type { Finding } from '@gattkit/core/audit/auditor.ts';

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

const FOR_APP = { length: FRESH_BUFFER, mtu: LARGER_MTU, status: CHECK_STATUS, layout: SAME_LAYOUT };

const FOR_FIRMWARE: typeof FOR_APP = {
  length: "Pass the stack the length of the value at hand, and not the size of its buffer or the last value's length.",
  mtu: 'Keep each write to the agreed MTU less 3, or ask for a larger MTU first.',
  status: "Check the status that each read and write completes with, and what the central's GATT server allows.",
  layout: SAME_LAYOUT,
};

/** What to change on the side that made the request. */
export function adviceFor(finding: Finding): string {
  const { local, connection } = finding.access;
  const subject = subjectOf(finding);
  if (!local) return FOR_APP[subject];
  if (connection.hostIsPeripheral)
    return `The app at the other end sent this, not the host that recorded it.\n  ${FOR_APP[subject]}`;
  return `The device sent this, not the app, so look in its firmware.\n  ${FOR_FIRMWARE[subject]}`;
}

function subjectOf(finding: Finding): keyof typeof FOR_APP {
  if (finding.kind === 'bad-message') return 'layout';
  if (finding.kind === 'over-mtu') return 'mtu';
  return finding.kind === 'refused' && finding.attCode !== AttError.invalidLength ? 'status' : 'length';
}
