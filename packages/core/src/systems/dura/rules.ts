import { toRadians } from '@punchline/geometry';
import type { ControlZone } from '../../codes/load-rotation/control';
import { limitRule, ofAll } from '../../codes/load-rotation/detailing';
import { duraReport, sia } from '../../codes/sia262-2013/sources';
import type { Millimetres } from '../../design/fields';
import { BUILDABLE, castInRules } from '../../layout/cast-in';
import type { RuleCheck } from '../../result/types';
import type { Site } from '../../site/site';
import { CAGE_BAND_START } from './criteria';
import type { DuraLayout } from './measure';
import type { Dura } from './schema';

// The report asks only for the general rules of laying. These limits keep a design within what its formulas assume.
const GENERAL = sia('5.5.3', 'choice');
const BAND = duraReport('4.1', 'choice');
const TESTED = duraReport('2.4', 'choice');

/** The length of an S-element's inclined leg on the plan. */
export function legRun({ properties }: Site, angle: number): Millimetres {
  return (properties.h - 2 * properties.cover) / Math.tan(toRadians(angle));
}

export function leastExtent(dv: Millimetres, { projection, inner }: DuraLayout): Millimetres {
  return projection && inner ? projection[1] + inner.dv : dv;
}

export function duraRules(
  { cages, sElements, head }: Dura,
  { site, control, parameters: { detailing } }: ControlZone,
  layout: DuraLayout,
): RuleCheck[] {
  const { d, properties } = site;
  const { dv } = control;
  const { legs, projection } = layout;
  const rules: RuleCheck[] = [];
  if (cages) {
    rules.push(
      ...limitRule('cageExtent', cages.extent, 'min', leastExtent(dv, layout), BAND),
      ...limitRule('cageSpacingMax', cages.spacing, 'max', detailing.largestRadialSpacing(d), GENERAL),
      ...limitRule(
        'cageSpacingMin',
        cages.spacing,
        'min',
        cages.legs * cages.diameter + properties.dg,
        BUILDABLE,
      ),
      ...limitRule('largestDiameter', cages.diameter, 'max', detailing.largestDiameter(d), GENERAL),
    );
  }
  if (sElements && legs) {
    const middle = ofAll(sElements.extent - legRun(site, sElements.angle) / 2, legs);
    rules.push(
      ...limitRule('legMiddleMin', middle, 'min', CAGE_BAND_START * dv, BAND),
      ...limitRule('legMiddleMax', middle, 'max', dv, BAND),
      ...limitRule(
        'legSpacing',
        legs.rows.flatMap(({ gaps }) => gaps),
        'max',
        detailing.outerGap * dv,
        GENERAL,
      ),
      ...castInRules(site, legs, sElements.diameter, properties.cover),
    );
  }
  if (head && projection) {
    rules.push(
      ...limitRule('headHeight', head.height, 'min', 0.6 * d, TESTED),
      ...limitRule('headProjection', projection[1], 'max', 3 * head.height, TESTED),
      ...limitRule('headTop', head.level + head.height, 'max', properties.h - properties.cover, BUILDABLE),
    );
  }
  return rules;
}
