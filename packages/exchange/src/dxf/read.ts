import { ORIGIN } from '@punchline/geometry';
import { UnusableFile } from '../files';
import type { Progress } from '../import/types';
import { expandBlocks } from './blocks';
import { addEntity, type Content, emptyContent, layerOf } from './entities';
import type { Drawing } from './figures';
import { type DxfRecord, recordsOf } from './records';

const HEADER_UNITS: Readonly<Record<string, string>> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm' };
const FROZEN = 1;
const EXTERNAL_REFERENCE = 4;

/** Reads a text DXF of any version. The parsers on npm drop hatches or are GPL, and hold the whole file as objects. */
export function readDxf(bytes: Uint8Array, progress: Progress): Drawing {
  const model = emptyContent(ORIGIN);
  const blocks = new Map<string, Content>();
  const hiddenLayers = new Set<string>();
  let unit: string | undefined;
  let content: Content | undefined;
  let entity: { record: DxfRecord; children: DxfRecord[] } | undefined;

  for (const record of recordsOf(bytes, progress)) {
    if (record.type === 'VERTEX' || record.type === 'ATTRIB') {
      entity?.children.push(record);
      continue;
    }
    if (entity && content) addEntity(content, entity.record, entity.children);
    entity = undefined;
    switch (record.type) {
      case 'SECTION':
        content = record.text(2) === 'ENTITIES' ? model : undefined;
        if (record.values.includes('$INSUNITS'))
          unit = HEADER_UNITS[Number(record.values[record.values.indexOf('$INSUNITS') + 1])];
        break;
      case 'LAYER':
        if (record.number(70) & FROZEN || record.number(62) < 0) hiddenLayers.add(layerOf(record, 2));
        break;
      case 'BLOCK':
        content = emptyContent(record.point(10));
        if (!(record.number(70) & EXTERNAL_REFERENCE)) blocks.set(record.text(2).toUpperCase(), content);
        break;
      case 'ENDBLK':
      case 'ENDSEC':
        content = undefined;
        break;
      case 'SEQEND':
        break;
      default:
        entity = { record, children: [] };
    }
  }
  const drawing = { ...expandBlocks(model, blocks), hiddenLayers, unit };
  if (drawing.figures.length + drawing.marks.length === 0) throw new UnusableFile('emptyDrawing');
  return drawing;
}
