export { FILE_LIMITS, type FileFormat, UnusableFile } from './files';
export * from './messages/catalogue';
export * from './numbers';
export * from './tables/delimited';
export * from './tables/read';
export { type Cell, type Sheet, TABLE_LIMITS } from './tables/sheet';
export * from './tables/write';
