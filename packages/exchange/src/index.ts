export * from './export/kinds';
export type { Exported } from './export/make';
export type { ExportRevision } from './export/subject';
export { FILE_LIMITS, type FileFormat, requireSize, UnusableFile } from './files';
export * from './messages/catalogue';
export * from './numbers';
export * from './tables/delimited';
export * from './tables/read';
export { type Cell, type Sheet, TABLE_LIMITS } from './tables/sheet';
export * from './tables/write';
export * from './import/format';
export * from './import/options';
export type { OpenOptions, Source } from './import/source';
export type * from './import/types';
export * from './import/underlay';

/** The importers and the exporters load on first use, so that a page without them stays small. */
export const loadImport = (): Promise<typeof import('./import/source')> => import('./import/source');
export const loadExport = (): Promise<typeof import('./export/make')> => import('./export/make');
