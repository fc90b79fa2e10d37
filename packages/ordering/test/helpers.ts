import { billOf, checkDesign } from '@punchline/core';
import { parsed, readCase } from '../../core/test/helpers/designs';

/** The bill of a case, with its slab repeated under each of `slabs`. */
export function billOfCase(name, slabs = ['L1'], change = (design) => design) {
  const {
    slabs: [slab],
    ...rest
  } = parsed(readCase(name));
  const design = { ...rest, slabs: slabs.map((id) => ({ ...structuredClone(slab), id })) };
  change(design);
  return billOf(design, checkDesign(design));
}

export const terms = (item, price, more = {}) => ({
  item,
  articleNumber: '',
  packSize: 1,
  price,
  per: 'pack',
  currency: 'CHF',
  ...more,
});
export const supplier = (name, ...prices) => ({ id: name, name, prices });
