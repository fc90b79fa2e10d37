import {
  BOX_SIZES,
  JOINT_ANCHORAGES,
  JOINT_GRADES,
  JOINT_MODELS,
  type JointCells,
  unlinkedJointResistance,
  yieldingJointResistance,
} from '@punchline/core';

/** A published cell beside the value of its formula, both in kN/m. */
export interface ComparedCell {
  readonly row: string;
  readonly fck: number;
  readonly published: number;
  readonly computed: number;
}

export interface AtCisaValidation {
  /** Against Equations A to C with yielding bars, which no cell may exceed. */
  readonly table1: {
    readonly cells: readonly ComparedCell[];
    /** Of published over computed. */
    readonly leastRatio: number;
    readonly largestRatio: number;
    /** The cells that the equations reproduce within 0.1 %. Anchorage limits the others. */
    readonly yielding: number;
    readonly holds: boolean;
  };
  /** Against k_x·0.2·√f_ck·d_v. */
  readonly table3: {
    readonly cells: readonly ComparedCell[];
    /** kN/m. */
    readonly largestDifference: number;
    readonly holds: boolean;
  };
}

/** kN/m. The table is printed in whole numbers. */
export const TABLE_3_TOLERANCE = 1.1;

function compare(row: string, cells: JointCells, formula: (fck: number) => number): ComparedCell[] {
  return JOINT_GRADES.flatMap((fck) => {
    const published = cells[fck];
    return published === undefined ? [] : [{ row, fck, published, computed: formula(fck) }];
  });
}

function table1Cells(): ComparedCell[] {
  return JOINT_MODELS.flatMap((model) => {
    const bound = (fck: number): number => yieldingJointResistance(model.diameter, fck, model.size.width);
    return JOINT_ANCHORAGES.flatMap((anchorage) => [
      ...compare(`${model.name}, ${anchorage}`, model[anchorage], bound),
      ...(typeof model.shortBox === 'object'
        ? compare(`${model.name} 60 cm, ${anchorage}`, model.shortBox, bound)
        : []),
    ]);
  });
}

/** Compares Tables 1 and 3 of the AT-cisa technical data with their formulas. A merged cell counts for each model. */
export function validateAtCisa(): AtCisaValidation {
  const along = table1Cells();
  const ratios = along.map(({ published, computed }) => published / computed);
  const across = BOX_SIZES.flatMap((size) =>
    compare(String(size.name), size.withoutLinks, (fck) => unlinkedJointResistance(size, fck)),
  );
  const largestDifference = Math.max(
    ...across.map(({ published, computed }) => Math.abs(published - computed)),
  );
  return {
    table1: {
      cells: along,
      leastRatio: Math.min(...ratios),
      largestRatio: Math.max(...ratios),
      yielding: ratios.filter((ratio) => ratio >= 0.999).length,
      holds: ratios.every((ratio) => ratio <= 1),
    },
    table3: { cells: across, largestDifference, holds: largestDifference <= TABLE_3_TOLERANCE },
  };
}
