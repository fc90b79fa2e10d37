import { message } from '../messages/message';
import { ruleCheck } from '../result/checks';
import { NOISE } from '../result/rounding';
import type { RuleCheck, Source, Unit } from '../result/types';
import { shortestBox } from './catalogue';
import { depthOf, LINK_STEEL } from './links';
import { anchorBarsOf } from './section';
import { cisa } from './steps';
import type { JointCase } from './types';

const LEAST_SUPPORT_HEIGHT = 360;

/** Gives no check for a value that the joint does not state. */
function rule(
  name: string,
  actual: number | undefined,
  limit: 'min' | 'max',
  allowed: number,
  source: Source,
  unit: Unit = 'mm',
): RuleCheck[] {
  const title = message(`joint.rule.${name}`);
  return ruleCheck({ rule: `joint-${name}`, title, limit, allowed, unit, ...source }, actual ?? []);
}

function boxRules({ model, length, properties: { h, cover } }: JointCase): RuleCheck[] {
  return [
    ...rule('length', length, 'min', shortestBox(model), cisa('Table 1', 'choice')),
    ...rule('fit', h, 'min', model.size.width, cisa('Table 3', 'choice')),
    ...rule('cover', (h - model.size.loopWidth) / 2, 'min', cover, cisa('Table 3', 'choice')),
  ];
}

function edgeLinkRules({ joint: { edgeLinks }, model }: JointCase): RuleCheck[] {
  if (!edgeLinks) return [];
  const asked = model.size.edgeLinks;
  const reach = ({ count, spacing }: typeof asked): number => (count - 1) * spacing;
  return [
    ...rule('link-count', edgeLinks.count, 'min', asked.count, cisa('Table 2'), ''),
    ...rule('link-diameter', edgeLinks.diameter, 'min', asked.diameter, cisa('Table 2')),
    // The data sheet gives one spacing. A closer one is accepted where more links cover the same length.
    ...rule('link-spacing', edgeLinks.spacing, 'max', asked.spacing, cisa('Table 2', 'choice')),
    ...rule('link-reach', reach(edgeLinks), 'min', reach(asked), cisa('Table 2', 'choice')),
  ];
}

function slabLinkRules(jointCase: JointCase, cotThetaMax: number): RuleCheck[] {
  const { slabLinks } = jointCase.joint;
  if (!slabLinks) return [];
  const { diameter, spacing, legSpacing, cotTheta = 1 } = slabLinks;
  const { h } = jointCase.properties;
  // Equation O is a strict inequality.
  const thinEnough = rule(
    'slab-link-diameter',
    diameter,
    'max',
    0.05 * depthOf(jointCase),
    cisa('Eq. O'),
  ).map((check) => ({ ...check, holds: check.actual < check.allowed - NOISE }));
  return [
    ...thinEnough,
    ...rule('slab-link-spacing', spacing, 'max', 0.7 * h, cisa('Eq. O')),
    ...rule('slab-link-legs', legSpacing, 'max', h, cisa('Eq. O')),
    ...rule('strut-steep', cotTheta, 'min', 1, cisa('Eq. N'), ''),
    ...rule('strut-flat', cotTheta, 'max', cotThetaMax, cisa('Eq. N'), ''),
  ];
}

/** The conditions of Tables 2 and 3 apply where any load has shear across. `cotThetaMax` is the least of all loads. */
export function jointRules(jointCase: JointCase, cotThetaMax: number): RuleCheck[] {
  const { joint, model, properties } = jointCase;
  if (joint.loads.every((load) => load.perpendicular === 0)) return boxRules(jointCase);
  const table = cisa(joint.links ? 'Table 2' : 'Table 3');
  const always = [
    ...boxRules(jointCase),
    ...rule('anchorage', anchorBarsOf(joint, model)?.count ?? 0, 'min', 2, table, ''),
    ...rule('support-height', joint.supportHeight, 'min', LEAST_SUPPORT_HEIGHT, table),
  ];
  if (!joint.links) return always;
  return [
    ...always,
    ...rule('link-steel', properties.fyk, 'min', LINK_STEEL, table, 'MPa'),
    ...edgeLinkRules(jointCase),
    ...slabLinkRules(jointCase, cotThetaMax),
  ];
}
