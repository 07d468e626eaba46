import type { CapturedPacket } from '@gattkit/core/audit/traffic.ts';
import { FileError } from '@gattkit/core/errors.ts';
import { CutOff, Damage, Unsupported } from './format.ts';
import { gunzip, GZIP_MAGIC } from './gzip.ts';
import { type Chunks, type Input, inputName, openInput } from './input.ts';
import { CaptureParser, type Ending } from './parser.ts';
import type { Part } from './zip.ts';

const ZIP_MAGICS: readonly string[] = ['PK\x03\x04', 'PK\x05\x06'];

interface CaptureListener {
  readonly onPacket: (packet: CapturedPacket) => void;
  /** Awaited after each chunk, so that a slow consumer sets the pace. The size is 0 for a pipe or an archive. */
  readonly onProgress: (read: number, size: number) => Promise<void>;
  readonly onWarning: (message: string) => void;
  /** Ends the wait for standard input. */
  readonly signal: AbortSignal;
  /** The most bytes that an archive may expand to. */
  readonly maxUnpacked?: number;
}

/** Streams a capture, which may be in gzip or a zip. Rejects with `FileError`, or with what the listener throws. */
export async function readCapture(file: string, listener: CaptureListener): Promise<Ending> {
  const { onPacket, onProgress, onWarning, signal, maxUnpacked = 2e9 } = listener;
  await using input = await openInput(file, signal);
  const packed = input.head.startsWith(GZIP_MAGIC) || ZIP_MAGICS.includes(input.head);
  let read = 0;
  const passed = (length: number): Promise<void> => {
    read += length;
    if (!packed || read <= maxUnpacked) return onProgress(read, packed ? 0 : input.size);
    throw new Unsupported(
      `This archive expands to more than ${maxUnpacked / 1e9} GB. If that is right, unpack it into "gattkit audit -".`,
    );
  };

  let whole: Ending = { frames: 0, cutOff: false };
  let name: string | undefined;
  try {
    for await (const part of partsOf(file, input, onWarning)) {
      const before = whole.frames;
      if (before > 0) {
        onWarning(
          `Frames 1 to ${before} are those of ${String(name)}. Take ${before} from a later number to find it in ${String(part.name)}.`,
        );
      }
      name = part.name;
      const renumbered = (packet: CapturedPacket): void => onPacket({ ...packet, frame: before + packet.frame });
      const { frames, cutOff, damage } = await parse(part.chunks, before > 0 ? renumbered : onPacket, passed);
      whole = { frames: before + frames, cutOff: whole.cutOff || cutOff, damage };
      if (damage !== undefined) break;
    }
    return whole;
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    throw new FileError(name === undefined ? error.message : `${name}: ${error.message}`, { file: inputName(file) });
  }
}

async function* partsOf(file: string, input: Input, warn: (message: string) => void): AsyncGenerator<Part> {
  if (ZIP_MAGICS.includes(input.head)) yield* (await import('./zip.ts')).logsInZip(file, input, warn);
  else yield { chunks: input.head.startsWith(GZIP_MAGIC) ? gunzip(input.chunks) : input.chunks };
}

async function parse(
  chunks: Chunks,
  onPacket: CaptureListener['onPacket'],
  passed: (length: number) => Promise<void>,
): Promise<Ending> {
  const parser = new CaptureParser(onPacket);
  let empty = true;
  try {
    for await (const chunk of chunks) {
      empty &&= chunk.length === 0;
      if (!parser.write(chunk)) break;
      await passed(chunk.length);
    }
    return parser.end();
  } catch (error) {
    if (error instanceof Damage)
      return { frames: empty ? 0 : parser.end().frames, cutOff: false, damage: error.message };
    if (!(error instanceof CutOff)) throw error;
    if (empty) throw new Unsupported('The archive is cut off at its start. Copy it again.');
    return { ...parser.end(), cutOff: true };
  }
}
