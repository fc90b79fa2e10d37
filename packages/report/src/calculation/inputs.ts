import {
  type Joint,
  jointLength,
  type JointResult,
  type Properties,
  resolveProperties,
  type Slab,
  type Support,
  type SupportResult,
} from '@punchline/core';
import type { Fact, Table } from './types';
import { breakable, type Writer } from './writer';

const isEurocode = ({ code }: Slab): boolean => code === 'en1992-2004' || code === 'din-en1992';

function commonFacts(w: Writer, slab: Slab, own?: Properties): Fact[] {
  const { h, dx, dy, cover, fck, fyk } = resolveProperties(slab.properties, own);
  return [
    ...w.fact('input.h', 'mm', h),
    ...w.fact('input.d', 'mm', dx, dy),
    ...w.fact('input.cover', 'mm', cover),
    ...w.fact('input.fck', 'MPa', fck),
    ...w.fact('input.fyk', 'MPa', fyk),
  ];
}

/** Those that the slab's code reads. */
export function propertyFacts(w: Writer, slab: Slab, own?: Properties): Fact[] {
  const p = resolveProperties(slab.properties, own);
  const percent = (ratio?: number): number | undefined => ratio && Number((100 * ratio).toPrecision(12));
  const facts: Fact[] = [
    ...commonFacts(w, slab, own),
    ...w.fact('input.rho', '%', percent(p.rhoX), percent(p.rhoY)),
    ...w.fact('input.sigmaCp', 'MPa', p.sigmaCp || undefined),
    ...w.fact('input.soilPressure', 'kN/m²', slab.kind === 'foundation' ? p.soilPressure : undefined),
  ];
  if (p.concrete !== 'normal') facts.push([w.text('input.concrete'), p.concrete.toUpperCase()]);
  if (isEurocode(slab)) return facts;
  const level = slab.code === 'sia262-2003' ? undefined : p.level;
  return [
    ...facts,
    ...w.fact('input.dg', 'mm', p.dg),
    ...w.fact('input.dv', 'mm', p.dv),
    ...w.fact('input.span', 'mm', p.spanX, p.spanY),
    ...w.fact('input.mRd', 'kNm/m', p.mRdX, p.mRdY),
    ...w.fact('input.level', '', level),
    ...(level === 3 ? w.fact('input.rs', 'mm', p.rsX, p.rsY) : []),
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
  const [name, method] = isEurocode(slab) ? ['beta', support.beta] : ['ke', support.ke];
  const chosen =
    typeof method === 'number' ? w.quantity('', method) : w.text(`input.method.${method ?? 'automatic'}`);
  const system = support.reinforcement?.system ?? 'none';
  return [
    ...facts,
    ...propertyFacts(w, slab, support.properties),
    [w.text(`input.${name}`), chosen],
    ...w.fact(
      'input.aCrit',
      'mm',
      isEurocode(slab) && slab.kind === 'foundation' ? support.aCrit : undefined,
    ),
    [w.text('input.system'), w.text(`system.${system}`)],
  ];
}

export function jointFacts(w: Writer, slab: Slab, joint: Joint): Fact[] {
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
    ...commonFacts(w, slab),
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
