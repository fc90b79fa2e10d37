import { message, type Slab } from '@punchline/core';
import { boxAround } from '@punchline/geometry';
import { NONE } from '../import/options';
import { listed, type Review, shortened } from '../import/review';
import type { Found } from '../import/types';
import { sizeOf } from '../plan/boxes';
import { labelled } from '../plan/labels';
import { positionOf } from '../plan/shapes';
import { columnsAt, type Face, nameOf } from './columns';
import type { Plate } from './plates';
import type { Model, ModelSlab } from './read';

interface Candidate {
  readonly value: string;
  readonly slab: ModelSlab;
  readonly plate: Plate;
}

/** mm between a column's end and the slab's face, or without a slab, the storey's level. */
const REACH = { face: 50, level: 600 };

function pickStorey(model: Model, review: Review): Model['storeys'][number] | undefined {
  const choices = model.storeys.map(({ name, elevation }) => {
    const slabs = model.slabs.filter(({ storey, plates }) => storey === name && plates.length > 0).length;
    return {
      value: name,
      label: message('choice.storey', { name, elevation: Math.round(elevation) / 1000 + 0, slabs }),
    };
  });
  const [first, second] = model.storeys;
  const name = review.one('storey', choices, first && !second ? first.name : message('question.storey'));
  return model.storeys.find((storey) => storey.name === name);
}

/** A footing is never taken for a floor, unless the user picks it. */
function pickPlate(
  slabs: readonly ModelSlab[],
  isFoundation: boolean,
  review: Review,
): Candidate | undefined {
  const all = slabs
    .flatMap((slab) =>
      slab.plates.map((plate, index) => ({
        value: index === 0 ? `${slab.id}` : `${slab.id}.${index + 1}`,
        slab,
        plate,
      })),
    )
    .sort((a, b) => b.plate.area - a.plate.area);
  const choices = all.map(({ value, slab, plate }) => {
    const { width, height } = sizeOf(boxAround(plate.outline));
    const values = {
      name: shortened(nameOf(slab)),
      width: width / 1000,
      height: height / 1000,
      h: Math.round(plate.thickness),
      top: Math.round(plate.top) / 1000 + 0,
      footing: String(slab.isFooting),
    };
    return { value, label: message('choice.floor', values) };
  });
  const [only, ...rest] = all.filter(({ slab }) => isFoundation || !slab.isFooting);
  // Models often hold one slab twice.
  const bodyOf = ({ plate }: Candidate): string =>
    JSON.stringify(
      [
        plate.top,
        plate.thickness,
        plate.area,
        ...Object.values(boxAround(plate.outline)),
        plate.holes.length,
      ].map(Math.round),
    );
  const rival = only && rest.find((other) => bodyOf(other) !== bodyOf(only));
  const otherwise = rival ? message('question.floor') : (only?.value ?? NONE);
  const value = review.one(
    'floor',
    [...choices, { value: NONE, label: message('choice.noFloor') }],
    otherwise,
  );
  const chosen = all.find((candidate) => candidate.value === value);
  const names = (test: (slab: ModelSlab) => boolean) =>
    listed(slabs.filter((slab) => slab !== chosen?.slab && test(slab)).map(nameOf));
  review.skip(
    'footings',
    names(({ isFooting }) => isFooting),
  );
  review.skip(
    'notConcrete',
    names(({ isFooting, substance }) => !isFooting && substance === 'other'),
  );
  review.skip(
    'notFlat',
    names(({ isFooting, substance, plates }) => !isFooting && substance !== 'other' && plates.length === 0),
  );
  if (value)
    review.skip(
      'otherSlabs',
      names(({ isFooting, plates }) => !isFooting && plates.length > 0),
    );
  return chosen;
}

function slabFrom({ slab, plate }: Candidate, review: Review): Omit<Found, 'supports'> {
  const thickness = Math.round(plate.thickness * slab.concreteShare);
  if (slab.concreteShare < 1) review.warn('layered', { h: thickness, total: Math.round(plate.thickness) });
  if (plate.isUneven) review.warn('uneven');
  if (slab.substance === 'unknown') review.warn('unknownMaterial', listed([nameOf(slab)]));
  const holes = slab.plates.reduce((sum, { holes }) => sum + holes.length, 0);
  if (slab.voids > holes) review.warn('fewerOpenings', { voids: slab.voids, holes });
  return {
    thickness,
    outline: plate.outline.map(positionOf),
    openings: plate.holes.map((hole) => ({ outline: hole.map(positionOf) })),
  };
}

export function interpretModel(model: Model, target: Slab, review: Review): { found?: Found } {
  const storey = pickStorey(model, review);
  if (!storey) return {};
  const isFoundation = target.kind === 'foundation';
  const chosen = pickPlate(
    model.slabs.filter((slab) => slab.storey === storey.name),
    isFoundation,
    review,
  );
  if (review.isBlocked) return {};

  const side = isFoundation ? 1 : -1;
  const plate = chosen?.plate;
  const face: Face = plate
    ? {
        z: isFoundation ? plate.top : plate.top - plate.thickness,
        side,
        reach: REACH.face,
        outline: plate.outline,
      }
    : { z: storey.elevation, side, reach: REACH.level };
  const below = isFoundation ? undefined : model.storeys[model.storeys.indexOf(storey) - 1];
  const storeys = [storey.name, ...(below ? [below.name] : [])];
  const supports = labelled(columnsAt(model.columns, face, storeys, review), review);
  review.skip('wallsAndBeams', { count: model.others.filter((name) => storeys.includes(name)).length });
  if (!chosen) review.note('noOutline');
  if (supports.length === 0 && !chosen) review.fault('emptyStorey', undefined, { option: 'storey' });
  else if (supports.length === 0) review.warn('noColumns', { side: isFoundation ? 'on' : 'under' });
  return { found: { ...(chosen && slabFrom(chosen, review)), supports } };
}
