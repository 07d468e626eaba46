import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { FORCE_ADVICE } from '@gattkit/core/client/checks.ts';
import { messageOf } from '@gattkit/core/errors.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Sent, Session } from '../device/session.ts';
import type { Write } from '../device/write.ts';

interface Report {
  readonly tone: 'good' | 'bad' | 'busy';
  readonly text: string;
}

interface Sending {
  readonly report: Report | undefined;
  /** Does nothing while the same write is under way, so that a double click sends it once. */
  readonly send: (write: Write) => void;
}

export function useSending(session: Session): Sending {
  const [report, setReport] = useState<Report>();
  const [underWay] = useState(() => new Set<string>());
  const send = (write: Write): void => {
    const key = JSON.stringify(write);
    if (underWay.has(key)) return;
    underWay.add(key);
    setReport({ tone: 'busy', text: write.wait === undefined ? 'Writing…' : 'Waiting for the reply…' });
    session
      .send(write)
      .finally(() => underWay.delete(key))
      .then(
        (sent) => setReport(describe(sent)),
        (error: unknown) => setReport({ tone: 'bad', text: messageOf(error).replace(FORCE_ADVICE, '') }),
      );
  };
  return { report, send };
}

function describe({ bytes, acknowledged, reply }: Sent): Report {
  const sent = `${acknowledged ? 'The device took' : 'Sent, without response,'} ${byteCount(bytes.length)}.`;
  if (reply === undefined) return { tone: 'good', text: sent };
  const { text, problem } = reply.reading;
  const answer = `${sent} Reply on ${reply.title}: ${text || 'no bytes'}`;
  return problem ? { tone: 'bad', text: `${answer}. ${problem.message}` } : { tone: 'good', text: answer };
}

export function Outcome({ sending: { report } }: { sending: Sending }): ReactNode {
  const view = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (report) view.current?.scrollIntoView({ block: 'nearest' });
  }, [report]);
  return (
    <div className="outcome" role="status" ref={view}>
      {report && <p className={`message ${report.tone}`}>{printable(report.text)}</p>}
    </div>
  );
}
