import {
  type Bill,
  billOf,
  billTotals,
  checkDesign,
  describeArticle,
  describeAssumptions,
  describeFindings,
  describeTotals,
  inEnglish,
  systemOfArticle,
} from '@punchline/core';
import { readDesign } from './read-design';
import { alignedLines, EXIT, print, printable } from './terminal';

function billFile(bill: Bill): object {
  return {
    lines: bill.lines.map(({ article, quantity, unit, ...line }) => ({
      system: systemOfArticle(article),
      kind: article.kind,
      description: inEnglish(describeArticle(article)),
      quantity,
      unit,
      ...line,
      article,
    })),
    totals: billTotals(bill),
    assumptions: bill.assumptions,
    findings: bill.findings,
  };
}

function table(bill: Bill): string {
  const findings = describeFindings(bill).map((finding) => `! ${printable(inEnglish(finding))}`);
  if (bill.lines.length === 0) return [...findings, 'There is no reinforcement to count.'].join('\n');
  const rows = bill.lines.map(({ position, quantity, unit, article }) => [
    String(position).padStart(4),
    String(quantity).padStart(8),
    unit,
    printable(inEnglish(describeArticle(article))),
  ]);
  return [
    ...findings,
    ...alignedLines([['Pos.', 'Quantity', 'Unit', 'Description'], ...rows]),
    '',
    ...describeTotals(bill).map(inEnglish),
    '',
    ...describeAssumptions(bill).map(inEnglish),
  ].join('\n');
}

export async function quantities(file: string, { json }: { json?: boolean }): Promise<number> {
  const design = await readDesign(file);
  const bill = billOf(design, checkDesign(design));
  await print(json ? JSON.stringify(billFile(bill), null, 2) : table(bill));
  if (json) for (const finding of describeFindings(bill)) console.error(printable(inEnglish(finding)));
  // Counting succeeded. The verdict is the status of `check`.
  return EXIT.ok;
}
