import { z } from 'zod';
import { action, degrees, elementCount, label, position, positiveLength } from '../design/fields';
import { LIMITS } from '../design/limits';

export const JOINT_ANCHORAGES = ['partial', 'total'] as const;
export const JOINT_SURFACES = ['indented', 'rough', 'smooth', 'very-smooth'] as const;

/** Per metre of joint: the peak value where the force is not uniform. */
export const jointLoadSchema = z.strictObject({
  name: label,
  parallel: action,
  perpendicular: action,
  /** n_Ed through the joint, tension positive. */
  normal: action.optional(),
  moment: action.optional(),
});

export const jointSchema = z.strictObject({
  id: label,
  from: position,
  to: position,
  /** Any text, so that a model the catalogue lacks spoils one joint and not the whole file. */
  model: label,
  anchorage: z.enum(JOINT_ANCHORAGES),
  links: z.boolean(),
  supportHeight: z.number().nonnegative().max(LIMITS.length).optional(),
  /** Of the concrete that holds the box, where it differs from the slab's. */
  supportFck: z.number().positive().optional(),
  surface: z.enum(JOINT_SURFACES).optional(),
  /** Between the bars and the joint. Below 90°, the bars lean so that a positive `parallel` pulls them. */
  angle: degrees.optional(),
  cantilever: z.boolean().optional(),
  lightweight: z.boolean().optional(),
  /** The links next to the box that Table 2 prescribes. `spacing` is measured away from the joint. */
  edgeLinks: z
    .strictObject({ count: elementCount, diameter: positiveLength, spacing: positiveLength })
    .optional(),
  /** The slab's vertical links beyond those. `legSpacing` is measured along the joint. */
  slabLinks: z
    .strictObject({
      diameter: positiveLength,
      spacing: positiveLength,
      legSpacing: positiveLength,
      cotTheta: z.number().positive().max(100).optional(),
    })
    .optional(),
  loads: z.array(jointLoadSchema).max(LIMITS.loadsPerSupport),
});

export type Joint = z.infer<typeof jointSchema>;
export type JointLoad = z.infer<typeof jointLoadSchema>;
export type JointAnchorage = Joint['anchorage'];
export type JointSurface = (typeof JOINT_SURFACES)[number];
export type EdgeLinks = NonNullable<Joint['edgeLinks']>;
export type SlabLinks = NonNullable<Joint['slabLinks']>;
