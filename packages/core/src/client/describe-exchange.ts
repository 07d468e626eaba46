import { shortUuid } from '../att/uuid.ts';
import { describeAttError } from '../att-errors.ts';
import { formatHex } from '../bytes/hex.ts';
import { RefusedError } from '../errors.ts';
import type { Exchange } from './info.ts';

/** `write strict (fff4) [01 00] refused with Invalid Attribute Value Length (0x0D)` */
export function describeExchange({ kind, characteristic, descriptor, bytes, error }: Exchange): string {
  const attCode = error instanceof RefusedError ? error.attCode : undefined;
  const parts = [
    kind,
    descriptor && `descriptor ${shortUuid(descriptor)} of`,
    characteristic.label,
    bytes && `[${formatHex(bytes)}]`,
    error?.code,
    attCode && `with ${describeAttError(attCode)}`,
  ];
  return parts.filter(Boolean).join(' ');
}
