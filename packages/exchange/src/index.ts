export { FILE_LIMITS, type FileFormat, UnusableFile } from './files';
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

/** The readers of tables, DXF and IFC. They load on first use, so that a page without them stays small. */
export const loadImport = (): Promise<typeof import('./import/source')> => import('./import/source');
