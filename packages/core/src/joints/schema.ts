import { z } from 'zod';
import {
  action,
  barDiameter,
  degrees,
  elementCount,
  entityId,
  label,
  lengthOrZero,
  lineEnds,
  loadName,
  positiveLength,
} from '../design/fields';
import { LIMITS } from '../design/limits';
import { field, fieldGroup } from '../fields/description';

export const JOINT_ANCHORAGES = ['partial', 'total'] as const;
export const JOINT_SURFACES = ['indented', 'rough', 'smooth', 'very-smooth'] as const;

const perMetre = field(action, { unit: 'kN/m' });
const linkSpacing = field(positiveLength, { symbol: 's_w' });

/** Per metre of joint: the peak value where the force is not uniform. */
export const jointLoadSchema = fieldGroup('jointLoad', {
  name: loadName,
  parallel: field(perMetre, { symbol: 'v∥' }),
  perpendicular: field(perMetre, { symbol: 'v⊥' }),
  /** n_Ed through the joint, tension positive. */
  normal: field(perMetre.optional(), { symbol: 'n', fallback: 0 }),
  moment: field(action.optional(), { symbol: 'm', unit: 'kNm/m', fallback: 0 }),
});

export const jointSchema = fieldGroup('joint', {
  id: entityId,
  ...lineEnds,
  /** Any text, so that a model the catalogue lacks spoils one joint and not the whole file. */
  model: label,
  anchorage: z.enum(JOINT_ANCHORAGES),
  links: field(z.boolean(), { choices: 'field.joint.linksChoices' }),
  supportHeight: field(lengthOrZero.optional(), { symbol: 'h_a', step: 10 }),
  /** Of the concrete that holds the box, where it differs from the slab's. */
  supportFck: field(z.number().positive().optional(), {
    symbol: 'f_ck',
    unit: 'MPa',
    step: 5,
    whenAbsent: 'field.absent.asSlab',
  }),
  surface: field(z.enum(JOINT_SURFACES).optional(), { fallback: 'indented' }),
  /** Between the bars and the joint. Below 90°, the bars lean so that a positive `parallel` pulls them. */
  angle: field(degrees.optional(), { symbol: 'α', step: 5, fallback: 90 }),
  cantilever: z.boolean().optional(),
  lightweight: z.boolean().optional(),
  /** The links next to the box that Table 2 prescribes. `spacing` is measured away from the joint. */
  edgeLinks: fieldGroup('edgeLinks', {
    count: field(elementCount, { symbol: 'n' }),
    diameter: barDiameter,
    spacing: linkSpacing,
  }).optional(),
  /** The slab's vertical links beyond those. `legSpacing` is measured along the joint. */
  slabLinks: fieldGroup('slabLinks', {
    diameter: field(barDiameter, { symbol: 'd_s' }),
    spacing: linkSpacing,
    legSpacing: field(positiveLength, { symbol: 's_t' }),
    cotTheta: field(z.number().positive().max(100).optional(), { symbol: 'cot θ', step: 0.1, fallback: 1 }),
  }).optional(),
  loads: field(z.array(jointLoadSchema).max(LIMITS.loadsPerSupport), { label: 'field.support.loads' }),
});

export type Joint = z.infer<typeof jointSchema>;
export type JointLoad = z.infer<typeof jointLoadSchema>;
export type JointAnchorage = Joint['anchorage'];
export type JointSurface = (typeof JOINT_SURFACES)[number];
export type EdgeLinks = NonNullable<Joint['edgeLinks']>;
export type SlabLinks = NonNullable<Joint['slabLinks']>;
