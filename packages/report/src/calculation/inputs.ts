import {
  type BarGrid,
  barGridOf,
  type Joint,
  jointLength,
  type JointResult,
  type Properties,
  type ResolvedProperties,
  resolveProperties,
  type Slab,
  type Support,
  type SupportResult,
} from '@punchline/core';
import { isRead, STRIP_MOMENTS } from '@punchline/inputs';
import type { Fact, Table } from './types';
import { breakable, type Writer } from './writer';

function sectionFacts(w: Writer, { h, dx, dy, cover, fck, fyk }: ResolvedProperties): Fact[] {
  return [
    ...w.fact('input.h', 'mm', h),
    ...w.fact('input.d', 'mm', dx, dy),
    ...w.fact('input.cover', 'mm', cover),
    ...w.fact('input.fck', 'MPa', fck),
    ...w.fact('input.fyk', 'MPa', fyk),
  ];
}

/** Only where they are not the usual: no axial stress, and normal concrete. */
function unusualFacts(w: Writer, { sigmaCp, concrete }: ResolvedProperties): Fact[] {
  const recycled: Fact[] = concrete === 'normal' ? [] : [[w.text('input.concrete'), concrete.toUpperCase()]];
  return [...w.fact('input.sigmaCp', 'MPa', sigmaCp || undefined), ...recycled];
}

/** Those that the support's check reads, or without a support those that any check of the slab does. */
export function propertyFacts(w: Writer, slab: Slab, support?: Support): Fact[] {
  const p = resolveProperties(slab.properties, support?.properties);
  const percent = (ratio?: number): number | undefined => ratio && Number((100 * ratio).toPrecision(12));
  const read = (key: string, unit: string, ...names: Exclude<keyof Properties, 'concrete'>[]): Fact[] =>
    w.fact(`input.${key}`, unit, ...names.map((name) => (isRead(name, slab, support) ? p[name] : undefined)));
  return [
    ...sectionFacts(w, p),
    ...w.fact('input.rho', '%', percent(p.rhoX), percent(p.rhoY)),
    ...unusualFacts(w, p),
    ...read('soilPressure', 'kN/m²', 'soilPressure'),
    ...read('dg', 'mm', 'dg'),
    ...read('dv', 'mm', 'dv'),
    ...read('span', 'mm', 'spanX', 'spanY'),
    ...read('mRd', 'kNm/m', 'mRdX', 'mRdY'),
    ...read('level', '', 'level'),
    ...read('rs', 'mm', 'rsX', 'rsY'),
  ];
}

const SYMBOLS: Record<keyof Properties, string | undefined> = {
  h: 'h',
  dx: 'd_x',
  dy: 'd_y',
  cover: 'c',
  fck: 'f_ck',
  fyk: 'f_yk',
  rhoX: 'ρ_x',
  rhoY: 'ρ_y',
  sigmaCp: 'σ_cp',
  concrete: undefined,
  soilPressure: undefined,
  dg: 'd_g',
  dv: 'd_v',
  spanX: 'l_x',
  spanY: 'l_y',
  mRdX: 'm_Rd,x',
  mRdY: 'm_Rd,y',
  level: undefined,
  rsX: 'r_s,x',
  rsY: 'r_s,y',
};

/** Whose a value is can decide too: the slab's m_Rd does not hold for a support with its own ρ. */
function ownFacts(w: Writer, slab: Slab, support: Support): Fact[] {
  const symbols = (Object.keys(SYMBOLS) as (keyof Properties)[])
    .filter((name) => support.properties?.[name] !== undefined && isRead(name, slab, support))
    .map((name) => SYMBOLS[name] ?? w.words.t(`input.ownNames.${name}`));
  return symbols.length > 0
    ? [[w.text('input.own'), w.text('input.ownList', { symbols: symbols.join(' · ') })]]
    : [];
}

/** The bars that rods must miss. */
export const barsAt = (slab: Slab, support: Support): BarGrid | undefined =>
  isRead('existingBars', slab, support) ? barGridOf(slab, support) : undefined;

function barFacts(w: Writer, bars?: BarGrid): Fact[] {
  if (!bars) return [];
  return [
    [
      w.text('input.bars'),
      `Ø${w.quantity('', bars.diameter)}, ${w.quantity('mm', bars.spacingX, bars.spacingY)}`,
    ],
    ...w.fact('input.barsAt', 'mm', ...bars.at),
    ...w.fact('input.barsRotation', '°', bars.rotation || undefined),
  ];
}

function shapeFacts(w: Writer, { shape, head, at }: Support): Fact[] {
  const sizes =
    shape.type === 'rectangle'
      ? [shape.cx, shape.cy]
      : [shape.type === 'circle' ? shape.diameter : shape.thickness];
  return [
    ...w.fact(`input.shape.${shape.type}`, 'mm', ...sizes),
    ...w.fact('input.rotation', '°', (shape.type !== 'circle' && shape.rotation) || undefined),
    ...w.fact('input.head', 'mm', head?.projection, head?.depth),
    ...w.fact('input.at', 'mm', ...at.map(Math.round)),
  ];
}

export function supportFacts(w: Writer, slab: Slab, support: Support, { position }: SupportResult): Fact[] {
  const facts = shapeFacts(w, support);
  const counted = support.position ?? position;
  if (counted) {
    const how = support.position ? 'given' : 'found';
    facts.push([w.text('input.position'), w.text('input.positions', { position: counted, how })]);
  }
  const [name, method] = isRead('beta', slab, support) ? ['beta', support.beta] : ['ke', support.ke];
  const chosen =
    typeof method === 'number' ? w.quantity('', method) : w.text(`input.method.${method ?? 'automatic'}`);
  const system = support.reinforcement?.system;
  return [
    ...facts,
    ...propertyFacts(w, slab, support),
    ...ownFacts(w, slab, support),
    [w.text(`input.${name}`), chosen],
    ...w.fact('input.aCrit', 'mm', isRead('aCrit', slab, support) ? support.aCrit : undefined),
    ...barFacts(w, barsAt(slab, support)),
    [w.text('input.system'), system ? w.message({ key: `system.${system}` }) : w.text('system.none')],
  ];
}

export function jointFacts(w: Writer, slab: Slab, joint: Joint): Fact[] {
  const properties = resolveProperties(slab.properties);
  const yesNo = (key: string, value: boolean): Fact => [
    w.text(key),
    w.text(value ? 'input.yes' : 'input.no'),
  ];
  return [
    [w.text('joint.model'), breakable(joint.model)],
    ...w.fact('joint.length', 'mm', Math.round(jointLength(joint))),
    [w.text('joint.anchorage'), w.text(`joint.anchorages.${joint.anchorage}`)],
    [w.text('joint.surface'), w.text(`joint.surfaces.${joint.surface ?? 'indented'}`)],
    ...w.fact('joint.angle', '°', joint.angle ?? 90),
    yesNo('joint.links', joint.links),
    ...w.fact('joint.cotTheta', '', joint.slabLinks?.cotTheta),
    ...w.fact('joint.supportHeight', 'mm', joint.supportHeight),
    ...w.fact('joint.supportFck', 'MPa', joint.supportFck),
    ...(joint.cantilever ? [yesNo('joint.cantilever', true)] : []),
    ...(joint.lightweight ? [yesNo('joint.lightweight', true)] : []),
    ...sectionFacts(w, properties),
    ...unusualFacts(w, properties),
  ];
}

export const force = (value?: number): number | undefined => value && Math.round(100 * value) / 100;

/** A column for each component that any load has. */
export function loadTable<Load extends { name: string }>(
  w: Writer,
  loads: readonly Load[],
  components: readonly (keyof Load & string)[],
  { loadUtilisations, governingLoad }: SupportResult | JointResult,
): Table {
  const given = components.filter((component) => loads.some((load) => load[component] !== undefined));
  return {
    head: [
      w.text('load.name'),
      ...given.map((component) => w.text(`load.${component}`)),
      w.text('utilisation'),
    ],
    rows: loads.map((load, index) => [
      index === governingLoad && loads.length > 1
        ? w.text('load.governing', { name: load.name })
        : breakable(load.name),
      ...given.map((component) => w.quantity('', force(load[component] as number | undefined))),
      w.words.utilisation(loadUtilisations[index] ?? null),
    ]),
  };
}

export function supportLoads(w: Writer, slab: Slab, support: Support, result: SupportResult): Table {
  const stripMoments = isRead('mSd', slab, support) ? STRIP_MOMENTS : [];
  return loadTable(w, support.loads, ['V', 'Mx', 'My', ...stripMoments], result);
}
