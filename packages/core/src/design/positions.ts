/** From the best to the worst. */
export const COLUMN_POSITIONS = ['interior', 'edge', 'corner'] as const;

export type ColumnPosition = (typeof COLUMN_POSITIONS)[number];
