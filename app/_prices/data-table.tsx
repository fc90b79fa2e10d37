import { Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './sheet.module.css';

export interface DataColumn<Row> {
  readonly heading: string;
  /** A number is set right. Neither it nor a short text wraps. */
  readonly kind?: 'number' | 'short';
  readonly hidesHeading?: boolean;
  cell(row: Row): ReactNode;
}

interface DataTableProps<Row> {
  readonly label: string;
  readonly columns: readonly (DataColumn<Row> | false | undefined)[];
  readonly rows: readonly Row[];
  keyOf(row: Row, index: number): string | number;
}

export function DataTable<Row>({ label, columns: offered, rows, keyOf }: DataTableProps<Row>): ReactNode {
  const columns = offered.filter((column) => !!column);
  return (
    <Table aria-label={label} className={classes.table} verticalSpacing={5}>
      <Table.Thead>
        <Table.Tr>
          {columns.map(({ heading, kind, hidesHeading }) => (
            <Table.Th key={heading} className={kind && classes[kind]}>
              {hidesHeading ? <VisuallyHidden>{heading}</VisuallyHidden> : heading}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row, index) => (
          <Table.Tr key={keyOf(row, index)}>
            {columns.map(({ heading, kind, cell }) => (
              <Table.Td key={heading} className={kind && classes[kind]}>
                {cell(row)}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
