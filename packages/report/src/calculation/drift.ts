import { roundUtilisation } from '@punchline/core';
import type { Subject } from './subjects';
import type { ReportDrift, ReportRevision, Rich } from './types';
import { type Verdict, verdictOf } from './verification';
import { breakable, type Writer } from './writer';

export interface DriftRow {
  readonly id: string;
  readonly stored: Verdict;
  readonly present: Verdict;
  readonly reasons: readonly Rich[];
}

const shown = (utilisation: number | null): number | null => utilisation && roundUtilisation(utilisation);

function isVisible({ stored, present }: ReportDrift): boolean {
  return stored.status !== present.status || shown(stored.utilisation) !== shown(present.utilisation);
}

function rowOf(w: Writer, { slab, id, stored, present, violations, changedChecks }: ReportDrift): DriftRow {
  return {
    id: breakable(`${slab} / ${id}`, 24),
    stored: verdictOf(w, stored),
    present: verdictOf(w, present),
    reasons:
      violations.length > 0
        ? violations.map((violation) => w.violation(violation))
        : changedChecks.map((title) => w.message(title)),
  };
}

/** Where the present core would print another verdict or utilisation. What it does not pass comes first. */
export function driftRows(w: Writer, revision: ReportRevision | undefined, subject?: Subject): DriftRow[] {
  const passes = ({ present }: ReportDrift): number => Number(present.status === 'pass');
  return (revision?.drift ?? [])
    .filter((part) => (!subject || belongsTo(subject, part)) && isVisible(part))
    .sort((a, b) => passes(a) - passes(b))
    .map((part) => rowOf(w, part));
}

function belongsTo(subject: Subject, { kind, slab, id }: ReportDrift): boolean {
  if (subject.kind !== kind || subject.slab.id !== slab) return false;
  return subject.kind === 'joint'
    ? subject.joint.id === id
    : subject.members.some(({ support }) => support.id === id);
}
