import type { Page } from '@playwright/test';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export async function fillAccount(page: Page, fields: { name?: string; email: string; password: string }) {
  if (fields.name) await page.getByLabel('Name', { exact: true }).fill(fields.name);
  await page.getByLabel('E-mail address').fill(fields.email);
  await page.getByLabel('Password', { exact: true }).fill(fields.password);
  await page.keyboard.press('Enter');
}

export async function choose(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}
