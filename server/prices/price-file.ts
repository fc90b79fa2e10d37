import { orderingCatalogue, priceTable } from '@punchline/ordering';
import type { Database } from '../database/client';
import type { Download } from '../download';
import { tableFile } from '../quantities/render';
import type { Format } from './fields';
import { listSuppliers } from './price-list';

/** In English, so that the headings are sure to be read back. */
export async function priceFile(db: Database, format: Exclude<Format, 'pdf'>): Promise<Download> {
  const table = priceTable(await listSuppliers(db), orderingCatalogue.inEnglish);
  return tableFile(table.name, [table], format);
}
