import { checkDesign, coreVersion } from '@punchline/core';
import { renderReport } from '@punchline/report';
import { parsed, readCase } from '../../../core/test/helpers/designs';
import { pdfPages } from './pdf';

export const example = (name) => parsed(readCase(name));

export const HASH = '0123456789abcdef'.repeat(4);

export const revisionWith = (changes = {}) => ({
  number: 3,
  hash: HASH,
  state: 'approved',
  selfChecked: false,
  reviewer: 'Test Reviewer',
  note: 'Second round',
  coreVersion: coreVersion(),
  submittedAt: new Date('2026-03-02T08:00Z'),
  approvedAt: new Date('2026-03-04T14:30Z'),
  ...changes,
});

/** The text of each page. */
export async function reportOf(design, input = {}, options = {}) {
  return pdfPages(
    await renderReport({ design, result: checkDesign(design, { trace: true }), ...input }, options),
  );
}
