import { CSV_TYPE, type CsvDialect, writeCsv, writeXlsx, XLSX_TYPE } from '@punchline/exchange';
import {
  billPaper,
  type BillPaperInput,
  orderPaper,
  type OrderPaperInput,
  type Paper,
} from '@punchline/ordering';
import { renderPdf } from '@punchline/report';
import type { Download } from '../download';
import type { Format } from '../prices/fields';

export type Rendered = Download & { readonly body: Uint8Array };

export async function tableFile(
  name: string,
  tables: Paper['tables'],
  format: Exclude<Format, 'pdf'>,
): Promise<Rendered> {
  if (format === 'xlsx')
    return { name: `${name}.xlsx`, contentType: XLSX_TYPE, body: await writeXlsx(tables), inline: false };
  const body = writeCsv(tables[0], format.replace('csv-', '') as CsvDialect);
  return { name: `${name}.csv`, contentType: CSV_TYPE, body, inline: false };
}

async function render({ name, page, tables }: Paper, format: Format): Promise<Rendered> {
  if (format !== 'pdf') return tableFile(name, tables, format);
  return {
    name: `${name}.pdf`,
    contentType: 'application/pdf',
    body: renderPdf('list', page),
    inline: false,
  };
}

/** A worker's task. */
export async function renderBill({
  format,
  ...bill
}: BillPaperInput & { format: Format }): Promise<Rendered> {
  return render(await billPaper(bill), format);
}

/** A worker's task. */
export async function renderOrder({
  format,
  ...order
}: OrderPaperInput & { format: Format }): Promise<Rendered> {
  return render(await orderPaper(order), format);
}
