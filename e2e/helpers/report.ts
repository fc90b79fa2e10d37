import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { pdfPages } from '../../packages/report/test/helpers/pdf';

/** Downloads the full report of the draft or of the revision on show, and gives the text of its pages. */
export async function downloadReport(page: Page, of: 'draft' | 'revision' = 'revision'): Promise<string[]> {
  await page
    .getByRole('button', { name: of === 'draft' ? 'Report' : 'Report of this revision', exact: true })
    .click();
  const dialog = page.getByRole('dialog', { name: 'Calculation report' });
  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Download PDF' }).click();
  const bytes = await readFile(await (await download).path());
  await dialog.getByText('The report is downloaded.').waitFor();
  await page.keyboard.press('Escape');
  return pdfPages(bytes);
}
