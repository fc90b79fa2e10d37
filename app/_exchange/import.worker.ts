import {
  formatOf,
  HEAD_BYTES,
  loadImport,
  requireSize,
  type Source,
  UnusableFile,
} from '@punchline/exchange';
import type { Reply, Request } from './protocol';

const reply = (message: Reply): void => postMessage(message);
const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

let source: Source | undefined;

async function answer(request: Request): Promise<Reply> {
  const { openSource, previewImport } = await loadImport();
  if (request.type === 'preview') {
    if (!source) throw new Error('No file is open.');
    return {
      type: 'preview',
      turn: request.turn,
      preview: previewImport(source, request.slab, request.answers),
    };
  }
  const { file } = request;
  // Before reading it all, so that a file of gigabytes is refused at once.
  requireSize(formatOf(await bytesOf(file.slice(0, HEAD_BYTES)), file.name), file.size);
  source = await openSource(await bytesOf(file), {
    name: file.name,
    progress: (fraction) => reply({ type: 'progress', fraction }),
    wasmUrl: new URL(new URL('web-ifc/web-ifc.wasm', import.meta.url).href, location.origin).href,
  });
  return { type: 'opened' };
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  answer(data).then(reply, (error: unknown) => {
    if (!(error instanceof UnusableFile)) console.error(error);
    reply({ type: 'refused', reason: error instanceof UnusableFile ? error.reason : undefined });
  });
});
