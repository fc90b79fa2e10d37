import { decodeText, type FileFormat, startsWith, UnusableFile } from '../files';

/** How much of a file `formatOf` looks at. */
export const HEAD_BYTES = 4096;

/** Told by the content. The name serves only to refuse a file that is not what it claims. */
export function formatOf(bytes: Uint8Array, name: string): FileFormat {
  if (bytes.length === 0) throw new UnusableFile('empty');
  const head = decodeText(bytes.subarray(0, HEAD_BYTES));
  if (/^AC(10\d\d|[12]\.\d+)\0/.test(head)) throw new UnusableFile('dwg');
  if (startsWith(bytes, 'AutoCAD Binary DXF')) throw new UnusableFile('binaryDxf');
  if (/^\s*(999[ \t]*[\r\n]+[^\r\n]*[\r\n]+ *)*0[ \t]*[\r\n]\s*SECTION\s/.test(head)) return 'dxf';
  if (/^\s*ISO-10303-21\s*;/.test(head)) return 'ifc';
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase();
  if (extension === 'dwg') throw new UnusableFile('dwg');
  if (extension === 'dxf') throw new UnusableFile('notDxf');
  if (extension?.startsWith('ifc')) throw new UnusableFile('notIfc');
  return 'table';
}
