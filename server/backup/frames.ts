import { StartupError } from '../startup-error';

const LENGTH_BYTES = 4;
const MOST_BYTES = 1024 * 1024;

/** Ends a run of frames. */
export const END = Buffer.alloc(LENGTH_BYTES);

/** The content as frames, each after its length. */
export function* framesOf(content: Buffer): Generator<Buffer> {
  for (let at = 0; at < content.length; at += MOST_BYTES) {
    const part = content.subarray(at, at + MOST_BYTES);
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32BE(part.length);
    yield Buffer.concat([length, part]);
  }
}

export class DamagedBackup extends StartupError {
  constructor() {
    super('This file is no Punchline backup, or it is damaged.');
  }
}

export class FrameReader {
  private buffered: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  /** The frames up to the next `END`. */
  async *run(): AsyncGenerator<Buffer> {
    for (;;) {
      const length = (await this.take(LENGTH_BYTES)).readUInt32BE();
      if (length === 0) return;
      if (length > MOST_BYTES) throw new DamagedBackup();
      yield await this.take(length);
    }
  }

  /** Reading to the very end is what checks the file's checksum. */
  async expectEnd(): Promise<void> {
    if (this.buffered.length > 0 || (await this.fill())) throw new DamagedBackup();
  }

  private async take(length: number): Promise<Buffer> {
    while (this.buffered.length < length) if (!(await this.fill())) throw new DamagedBackup();
    const taken = this.buffered.subarray(0, length);
    this.buffered = this.buffered.subarray(length);
    return taken;
  }

  private async fill(): Promise<boolean> {
    const next = await this.chunks.next().catch(() => Promise.reject(new DamagedBackup()));
    if (!next.done) this.buffered = Buffer.concat([this.buffered, next.value]);
    return !next.done;
  }
}
