import { useTranslations } from 'next-intl';
import { useNumberText } from '../../_shell/typeset';
import type { Difference } from '../types';

type Change = Difference['inputs'][number];

const FIELDS_BY_UNIT = {
  mm: 'at by from to h dx dy dv cover dg spanX spanY rsX rsY cx cy diameter thickness aCrit projection depth distance offset first spacings headCover height extent spacing spacingX spacingY legSpacing supportHeight outline abandonedHoles',
  MPa: 'fck fyk sigmaCp supportFck',
  kN: 'V',
  kNm: 'Mx My',
  'kNm/m': 'mRdX mRdY mSdX mSdY moment',
  'kN/m': 'parallel perpendicular normal',
  'kN/m²': 'soilPressure',
  '°': 'rotation angle',
  '%': 'rhoX rhoY',
};
const UNITS = new Map(
  Object.entries(FIELDS_BY_UNIT).flatMap(([unit, fields]) => fields.split(' ').map((field) => [field, unit])),
);
/** These only group other fields. */
const SILENT = ['properties', 'reinforcement', 'shape'];
/** A head's level is a length, and a slab's the level of approximation. A shape's type is not a support's. */
const QUALIFIED = new Map([
  ['head.level', { field: 'headLevel', unit: 'mm' }],
  ['shape.type', { field: 'shapeType', unit: undefined }],
]);
/** Where the forms' words for a field's choices are. */
const CHOICES = new Map([
  ['code', 'core.code'],
  ['kind', 'workspace.slab.kinds'],
  ['concrete', 'workspace.property.concreteOptions'],
  ['shapeType', 'workspace.shape.types'],
  ['position', 'workspace.eccentricity.positions'],
  ['beta', 'workspace.eccentricity'],
  ['ke', 'workspace.eccentricity'],
  ['system', 'core.system'],
  ['drilling', 'workspace.rods.methods'],
  ['anchorage', 'swiss.joint.anchorages'],
  ['surface', 'swiss.joint.surfaces'],
]);

export interface FieldText {
  readonly name: string;
  readonly unit: string | undefined;
  readonly before: string;
  readonly after: string;
}

/** Words a changed value of the design file. A field that has no message keeps its name in the file. */
export function useFieldText(): (change: Change) => FieldText {
  const t = useTranslations();
  const number = useNumberText();
  const wordFor = (keys: string[], fallback: string): string => {
    const key = keys.find((each) => t.has(each));
    return key ? t(key) : fallback;
  };

  return ({ path, before, after }) => {
    const names = path.filter((step) => typeof step === 'string');
    const last = names.at(-1) ?? '';
    const { field, unit } = QUALIFIED.get(names.slice(-2).join('.')) ?? {
      field: last,
      unit: UNITS.get(last),
    };

    const steps = path.flatMap((step, index) => {
      const place = path[index + 1];
      if (typeof step === 'number' || SILENT.includes(step)) return [];
      if (typeof place !== 'number') {
        const name = index === path.length - 1 ? field : step;
        return [wordFor([`review.fields.${name}`, `workspace.property.${name}`], name)];
      }
      const item = `review.items.${step}`;
      return [t.has(item) ? t(item, { number: place + 1 }) : `${step}[${place}]`];
    });

    function valueText(value: Change['before']): string {
      if (value === undefined) return '–';
      if (typeof value === 'boolean') return t(value ? 'review.changes.yes' : 'review.changes.no');
      if (typeof value === 'number')
        return number(unit === '%' ? Number((100 * value).toPrecision(12)) : value);
      if (typeof value !== 'string') return value.map((each) => number(each)).join(' / ');
      return wordFor(CHOICES.has(field) ? [`${CHOICES.get(field)}.${value}`] : [], value);
    }
    return { name: steps.join(' › '), unit, before: valueText(before), after: valueText(after) };
  };
}
