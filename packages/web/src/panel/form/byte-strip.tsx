import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { ReactNode } from 'react';
import type { FormNode, Segment } from './layout.ts';

interface Props {
  readonly segments: readonly Segment[];
  /** `undefined` while a field is missing or wrong. */
  readonly bytes: Uint8Array | undefined;
  readonly tint: (node: FormNode) => string;
}

/** The bytes that will be sent, in the colours of their fields. Computed ones are dashed, and dots are not ready. */
export function ByteStrip({ segments, bytes, tint }: Props): ReactNode {
  let offset = 0;
  return (
    <div className="strip" role="group" aria-label="Bytes to send" tabIndex={0}>
      <div className="spans">
        {segments.map(({ label, node, bytes: ready, computed }, index) => {
          // Once the whole is there, what shows is cut from the very array that will be sent.
          const own = bytes?.subarray(offset, (offset += ready?.length ?? 0)) ?? ready;
          const cells = own
            ? formatHex(own).split(' ').filter(Boolean)
            : Array<string>(node.codec.size ?? 1).fill('··');
          return (
            <div
              key={index}
              className={`span ${computed ? 'computed' : own ? tint(node) : ''}`}
              title={computed ? `${label} is computed` : undefined}
            >
              <code>
                {cells.map((cell, at) => (
                  <span key={at}>{cell} </span>
                ))}
              </code>
              <small>{label}</small>
            </div>
          );
        })}
      </div>
      <div className="total">
        <output>{bytes ? byteCount(bytes.length) : 'incomplete'}</output>
        {segments.some(({ computed }) => computed) && <small>computed</small>}
      </div>
    </div>
  );
}
