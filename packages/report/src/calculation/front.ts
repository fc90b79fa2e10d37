import {
  type Basis,
  describeElements,
  type JointResult,
  PUBLICATIONS,
  type Status,
  type Support,
  type SupportResult,
} from '@punchline/core';
import { drawSlabPlan } from '@punchline/drawing';
import { driftRows } from './drift';
import { propertyFacts } from './inputs';
import { removalSections } from './removals';
import type { CheckedSlab } from './subjects';
import { hashOf, titleFacts, titleRemarks } from './title-block';
import type { ReportForm, ReportInput, Rich } from './types';
import { decidingOf, verdictOf } from './verification';
import { breakable, type Writer } from './writer';

type Result = SupportResult | JointResult;

const MOST_NAMED = 10;
const BASES: readonly Basis[] = ['second-hand', 'unconfirmed', 'choice'];

/** The publications that clauses name in short. */
const CITED = {
  ...PUBLICATIONS,
  'AT-cisa': "Données techniques pour les fers d'attente AT-cisa (2023)",
};

export function slabTitle({ words }: Writer, { slab: { id, name, kind = 'slab' } }: CheckedSlab): string {
  return words.t(name ? 'overview.namedSlab' : 'overview.slab', { id, name: name ?? '', kind });
}

function summaryOf(
  w: Writer,
  { result: { supports, joints }, revision }: ReportInput,
): { status: Status; text: Rich } {
  const lost = revision?.lostPasses ?? [];
  if (lost.length > 0) {
    const names = lost.slice(0, MOST_NAMED).join(', ');
    return {
      status: 'fail',
      text: w.text('summary.lost', { names, more: Math.max(0, lost.length - MOST_NAMED) }),
    };
  }
  const results = [...supports, ...joints];
  const count = (status: Status): number => results.filter((result) => result.status === status).length;
  const [passing, failing, outside] = [count('pass'), count('fail'), count('out-of-scope')];
  if (results.length === 0) return { status: 'out-of-scope', text: w.text('summary.empty') };
  if (passing === results.length)
    return {
      status: 'pass',
      text: w.text('summary.pass', { supports: supports.length, joints: joints.length }),
    };
  return {
    status: failing > 0 ? 'fail' : 'out-of-scope',
    text: w.text('summary.mixed', { passing, failing, outside }),
  };
}

function reinforcementOf(w: Writer, { reinforcement }: Support, result: SupportResult): Rich {
  return reinforcement ? w.message(describeElements(reinforcement, result)) : w.text('system.none');
}

function overviewOf(w: Writer, checked: CheckedSlab, pageOf: (result: Result) => number): object {
  const { slab, members, joints } = checked;
  const row = (result: Result, type: string | undefined, steel: Rich): object => ({
    id: breakable(result.id),
    type: breakable(type ?? '', 12),
    steel,
    deciding: decidingOf(w, result),
    verdict: verdictOf(w, result),
    page: pageOf(result),
  });
  const results = {
    supports: members.map(({ result }) => result),
    joints: joints.map(({ result }) => result),
  };
  const height = Math.min(760, 480 + 3 * members.length);
  return {
    title: breakable(slabTitle(w, checked)),
    code: w.message({ key: `code.${slab.code}` }),
    facts: propertyFacts(w, slab),
    plan: drawSlabPlan(slab, results, { width: 740, height, words: w.drawingWords }),
    rows: [
      ...members.map(({ support, result }) => row(result, support.type, reinforcementOf(w, support, result))),
      ...joints.map(({ joint, result }) =>
        row(result, undefined, w.text('overview.joint', { model: joint.model })),
      ),
    ],
  };
}

export interface Front {
  readonly input: ReportInput;
  readonly form: ReportForm;
  readonly printedAt: Date;
  readonly slabs: readonly CheckedSlab[];
  /** Where a result's chapter starts, counted from the end of these pages. */
  readonly pageOf: (result: Result) => number;
}

/** What `front.typ` shows: the title page and each slab's overview. */
export function frontOf(w: Writer, { input, form, printedAt, slabs, pageOf }: Front): object {
  const results = [...input.result.supports, ...input.result.joints];
  const noticed = results.filter(({ notices }) => notices.length > 0).length;
  const clauses = [
    ...new Set(
      results.flatMap(({ checks, rules, trace }) =>
        [...checks, ...rules, ...trace.flatMap(({ steps }) => steps)].map(({ clause = '' }) => clause),
      ),
    ),
  ];
  return {
    form: w.text(`form.${form}`),
    project: breakable(input.project ?? input.design.name),
    facts: titleFacts(w, input, printedAt),
    hash: [w.text(input.revision ? 'title.hash' : 'title.draftHash'), hashOf(input)],
    lookUp: input.revision?.lookUpUrl ?? null,
    remarks: titleRemarks(w, input),
    summary: summaryOf(w, input),
    drift: driftRows(w, input.revision),
    removals: removalSections(w, input.removals),
    notices: noticed > 0 ? w.text('summary.notices', { count: noticed }) : null,
    bases: BASES.map((basis) => [w.basis(basis), w.text(`basis.${basis}.meaning`)]),
    publications: Object.entries(CITED)
      .filter(([name]) => clauses.some((clause) => clause.startsWith(name)))
      .map(([name, title]) => [w.source({ clause: name }).clause, title]),
    slabs: slabs.map((slab) => overviewOf(w, slab, pageOf)),
  };
}
