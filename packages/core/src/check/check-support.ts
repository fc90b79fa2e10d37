import type { Assessment, LoadFindings } from '../codes/code';
import { CODES } from '../codes/registry';
import type { Load, Slab, Support } from '../design/schema';
import { type Message, noticesWhere, OutOfScope } from '../messages/message';
import { largestUtilisation } from '../result/checks';
import { Trace } from '../result/trace';
import type { PlanLine, RuleCheck, SupportResult } from '../result/types';
import { noVerdict, scopeViolation, statusOf, violationsOf } from '../result/verdict';
import { Site } from '../site/site';
import { systemOf } from '../systems/registry';

export interface CheckOptions {
  /** Build the calculation trace for the governing load. */
  readonly trace?: boolean;
}

function assess(site: Site): Assessment {
  const { code } = site.slab;
  const system = site.support.reinforcement?.system;
  if (system && !systemOf(system).codes.includes(code))
    throw new OutOfScope('scope.systemNotValid', { system, code });
  return CODES[code](site);
}

function requirePunching(loads: readonly Load[]): void {
  if (loads.length === 0) throw new OutOfScope('scope.noLoad');
  for (const { name, V } of loads) {
    if (!(V > 0)) throw new OutOfScope(V < 0 ? 'scope.uplift' : 'scope.zeroLoad', { name, V });
  }
}

function requireNumbers({ checks, values }: LoadFindings): void {
  let finite = checks.length > 0 && checks.every(({ utilisation }) => Number.isFinite(utilisation));
  for (const name in values) finite &&= Number.isFinite(values[name]);
  if (!finite) throw new OutOfScope('scope.notComputable');
}

const margin = ({ actual, allowed, limit }: RuleCheck): number =>
  limit === 'max' ? allowed - actual : actual - allowed;

/** Each load-dependent rule, under the load that is worst for it. */
function worstRules(findings: readonly LoadFindings[]): RuleCheck[] {
  const worst = new Map<string, RuleCheck>();
  for (const check of findings.flatMap(({ rules = [] }) => rules)) {
    const known = worst.get(check.rule);
    const isWorse = !known || (known.holds === check.holds ? margin(check) < margin(known) : known.holds);
    if (isWorse) worst.set(check.rule, check);
  }
  return [...worst.values()];
}

function distinct(notices: readonly Message[]): Message[] {
  return [...new Map(notices.map((notice) => [notice.key, notice])).values()];
}

const onPlan = ({ frame }: Site, lines: readonly PlanLine[] = []): PlanLine[] =>
  lines.map((line) => ({ ...line, path: frame.pathToGlobal(line.path) }));

function layoutOf(
  site: Site,
  { elements = [], lines, profile, parts, area }: Assessment,
): Partial<SupportResult> {
  return {
    elements: elements.map((element) => {
      const { x, y } = site.frame.toGlobal(element);
      return { x, y, row: element.row, index: element.index, counts: element.counts };
    }),
    lines: onPlan(site, lines),
    profile,
    parts,
    loadedArea: { ...area.body, corners: area.body.corners.map((corner) => site.frame.toGlobal(corner)) },
  };
}

function underLoads(
  site: Site,
  assessment: Assessment,
  layoutLines: readonly PlanLine[],
  options: CheckOptions,
): Omit<SupportResult, 'slab' | 'id' | 'elements'> {
  const { loads } = site.support;
  requirePunching(loads);
  const findings = loads.map((load) => assessment.checkLoad(load));
  findings.forEach(requireNumbers);
  const loadUtilisations = findings.map(({ checks }) => largestUtilisation(checks));
  const utilisation = Math.max(...loadUtilisations);
  const governingLoad = loadUtilisations.indexOf(utilisation);
  const load = loads[governingLoad];
  const trace = options.trace ? new Trace() : undefined;
  const governing = trace && load ? assessment.checkLoad(load, trace) : findings[governingLoad];
  if (!governing) throw new OutOfScope('scope.notComputable');

  const all = [assessment, ...findings];
  const rules = [...(assessment.rules ?? []), ...worstRules(findings)];
  const violations = violationsOf(governing.checks, rules);
  return {
    status: statusOf(violations),
    utilisation,
    values: governing.values,
    violations,
    notices: distinct([
      ...all.flatMap(({ notices = [] }) => notices),
      ...noticesWhere({ noOutline: !site.slab.outline }),
    ]),
    checks: governing.checks,
    rules,
    loadUtilisations,
    governingLoad,
    position: governing.position ?? assessment.position,
    lines: [...layoutLines, ...onPlan(site, governing.lines)],
    reach: Math.max(...all.map(({ reach = 0 }) => reach)),
    trace: trace?.sections ?? [],
    chart: governing.chart,
  };
}

/** A result that says only why there is none. */
export function outOfScope(slab: string, id: string, reason: Message): SupportResult {
  return { slab, id, ...noVerdict(reason), elements: [], lines: [], reach: 0 };
}

/** Checks one support as if it stood alone. `checkSlab` adds what its neighbours do to it. */
export function checkSupport(slab: Slab, support: Support, options: CheckOptions = {}): SupportResult {
  return checkAgainst(1, slab, support, options);
}

/** As `checkSupport`, but the reinforcement is checked wherever the concrete alone exceeds `target`. */
export function checkAgainst(
  target: number,
  slab: Slab,
  support: Support,
  options: CheckOptions = {},
): SupportResult {
  // Filled in place, since spread copies that gain keys are slow in Node.js 20.
  const result = outOfScope(slab.id, support.id, { key: 'scope.notComputable' });
  try {
    const site = new Site(slab, support, { target });
    const assessment = assess(site);
    // The layout is drawn even where a load turns out to be out of scope.
    Object.assign(result, layoutOf(site, assessment));
    return Object.assign(result, underLoads(site, assessment, result.lines, options));
  } catch (error) {
    if (!(error instanceof OutOfScope)) throw error;
    return { ...result, violations: [scopeViolation(error.reason)] };
  }
}
