import type { ControlZone } from '../../codes/load-rotation/control';
import { type CrossingSteel, yieldForceOf } from '../../codes/load-rotation/criteria';
import { steelForce } from '../../codes/load-rotation/explain-steel';
import { keepingPromising } from '../../codes/load-rotation/fallbacks';
import type {
  CrackCode,
  FailureMode,
  LoadState,
  RotationSteel,
  SteelModel,
} from '../../codes/load-rotation/method';
import { duraReport } from '../../codes/sia262-2013/sources';
import { noticesWhere } from '../../messages/message';
import type { ElementProfile, SectionPart } from '../../result/types';
import type { Site } from '../../site/site';
import {
  cageSteel,
  duraCriteria,
  type DuraRule,
  type DuraSections,
  LEAST_TESTED_RATIO,
  leastResistance,
} from './criteria';
import { explainDura } from './explain';
import { lesserDesigns } from './lesser';
import { type DuraLayout, layOutDura } from './measure';
import { duraRules, legRun } from './rules';
import type { Dura } from './schema';

function describe(rule: DuraRule, { inner, outer }: DuraLayout): Omit<FailureMode, 'rule' | 'criterion'> {
  // Without cages, u_2 is the section outside all reinforcement.
  const beyond = {
    name: outer ? 'VRdcs2' : 'VRdOut',
    symbol: 'V_{Rd,cs2}',
    section: inner,
    mendedBy: 'denser',
  } as const;
  switch (rule) {
    case 'inside':
      return { name: 'VRdcs', symbol: 'V_{Rd,cs0}', mendedBy: 'denser', ...duraReport('Eq. 16') };
    case 'strut':
      return { name: 'VRdmax', symbol: 'V_{Rd,cc0}', ...duraReport('4.2') };
    case 'outside':
      return {
        name: 'VRdOut',
        symbol: 'V_{Rd,c1}',
        section: outer,
        mendedBy: 'longer',
        ...duraReport('4.3', 'choice'),
      };
    case 'outsideSElements':
      return { ...beyond, ...duraReport('Eq. 21', 'choice') };
    case 'outsideHead':
      return { ...beyond, ...duraReport('Eq. 22', 'choice') };
    case 'strutAtHead':
      return { name: 'VRdmax', symbol: 'V_{Rd,cc2}', section: inner, ...duraReport('4.5') };
  }
}

/** The bars that cross the first failure cone: at the column, or outside a head. */
function crossingSteel({ cages, column, outsideHead, sElements }: DuraSections): CrossingSteel[] {
  return [...cageSteel(cages, outsideHead ?? column), ...(sElements ? [sElements.steel] : [])];
}

function cageProfile(
  { properties }: Site,
  { diameter, spacing, extent }: NonNullable<Dura['cages']>,
): ElementProfile {
  const count = Math.min(200, Math.ceil(extent / spacing));
  const distances = Array.from({ length: count }, (_, index) => extent - (count - 1 - index) * spacing);
  return { kind: 'cage', diameter, from: properties.cover, to: properties.h - properties.cover, distances };
}

function sectionParts(site: Site, { sElements, head }: Dura, { projection }: DuraLayout): SectionPart[] {
  const { h, cover } = site.properties;
  if (head && projection)
    return [{ kind: 'head', from: head.level, to: head.level + head.height, outer: projection[1] }];
  if (!sElements) return [];
  const { diameter, extent, angle } = sElements;
  return [
    {
      kind: 's-element',
      diameter,
      from: cover,
      to: h - cover,
      inner: extent - legRun(site, angle),
      outer: extent,
    },
  ];
}

function modelOf(input: Dura, zone: ControlZone, code: CrackCode, layout: DuraLayout): SteelModel {
  const { sections, inner, outer } = layout;
  const { cages, column, outsideHead } = sections;
  const modes = [...duraCriteria(code.model, sections, 'design')].map(([rule, criterion]): FailureMode => ({
    rule,
    criterion,
    ...describe(rule, layout),
  }));
  const steel = crossingSteel(sections);
  const values = (state: LoadState): Record<string, number> => ({
    VRds: steelForce(code, state, steel, outsideHead && inner),
    VRdsMin: cages && !outsideHead ? state.demand.ke.value * leastResistance(cages, column) : 0,
    Asw: steel.reduce((sum, { area }) => sum + area, 0),
    uOut: (outer ?? inner)?.u ?? 0,
    ...(inner && { u2: inner.u }),
  });
  return {
    modes,
    values,
    explain: (trace, state) => explainDura(trace, { input, zone, code, layout, modes }, state, values(state)),
  };
}

export function duraSteel(input: Dura, zone: ControlZone, code: CrackCode): RotationSteel {
  const { site } = zone;
  const layout = layOutDura(input, zone);
  const { sections, inner } = layout;
  const { cages } = sections;
  const { modes, values, explain } = modelOf(input, zone, code, layout);
  const lesser = (all: boolean): SteelModel[] =>
    lesserDesigns(input, zone, layout, all).map(({ input: less, remark }) => ({
      ...modelOf(less, zone, code, layOutDura(less, zone)),
      remark,
    }));
  return {
    elements: layout.legs?.elements,
    lines: layout.lines,
    profile: input.cages && cageProfile(site, input.cages),
    parts: sectionParts(site, input, layout),
    modes,
    rules: duraRules(input, zone, layout),
    notices: noticesWhere(
      {
        headDesign: input.head !== undefined,
        headAtEdge:
          input.head !== undefined &&
          inner !== undefined &&
          inner.perimeters.around.leastGap < site.properties.cover,
        sElementData: input.sElements !== undefined,
        cageRatio: cages !== undefined && (cages.ratio < LEAST_TESTED_RATIO || cages.ratio > 0.0101),
      },
      'rotation.notice',
    ),
    yieldForce: crossingSteel(sections).reduce((sum, steel) => sum + yieldForceOf(steel), 0),
    values,
    explain,
    fallbacks: keepingPromising(lesser),
  };
}
