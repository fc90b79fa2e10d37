import type { Material } from './entities';

const CONCRETE =
  /concrete|b[eé]ton|calcestruzzo|hormig[oó]n|betong|コンクリート|混凝土|бетон|\bL?C ?\d{2}\/\d{2}\b|\bNPK\b|\bSTB\b/i;
const OTHER =
  /steel|metal|métal|stahl|acier|staal|\bS ?[2-4]\d5|alumin|timber|wood|lumber|glulam|holz|\bbois\b|\bGL ?\d\d|masonry|brick|mauerwerk|ziegel|backstein|kalksand|ma[cç]onnerie|brique|insulat|dämm|isolat|screed|estrich|chape|gips|gypsum|鉄骨|鋼/i;

export type Substance = 'concrete' | 'other' | 'unknown';

function substanceNamed(name: string): Substance {
  if (CONCRETE.test(name) && !/masonry|porenbeton|aerated|cellulaire|screed|estrich/i.test(name))
    return 'concrete';
  return OTHER.test(name) ? 'other' : 'unknown';
}

/** By the materials' names, and failing those by the element's own. */
export function substanceOf(materials: readonly Material[], name: string): Substance {
  const found = materials.map((material) => substanceNamed(material.name));
  if (found.includes('concrete')) return 'concrete';
  return found.includes('other') ? 'other' : substanceNamed(name);
}

/** The share of a layered slab's thickness that is its thickest layer of concrete, or its thickest layer at all. */
export function concreteShare(materials: readonly Material[]): number {
  const layers = materials.filter(({ thickness }) => thickness);
  if (layers.length < 2) return 1;
  const concrete = layers.filter(({ name }) => substanceNamed(name) === 'concrete');
  const thicknesses = (some: readonly Material[]): number[] => some.map(({ thickness = 0 }) => thickness);
  return (
    Math.max(...thicknesses(concrete.length > 0 ? concrete : layers)) /
    thicknesses(layers).reduce((sum, value) => sum + value)
  );
}
