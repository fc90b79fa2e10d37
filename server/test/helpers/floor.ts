import type { Design, Support } from '@punchline/core';

export function column(id: string, x: number, y: number, V = 400): Support {
  return { id, at: [x, y], shape: { type: 'rectangle', cx: 400, cy: 400 }, loads: [{ name: 'ULS', V }] };
}

/**
 * Three columns 7 m apart, which pass unreinforced up to about 700 kN:
 * v_Rd,c = 0.12 · 1.894 · 30^⅓ = 0.706 MPa, u₁ = 4742 mm, d = 250 mm and β = 1.15 give 728 kN.
 */
export function floorDesign(): Design {
  const properties = { h: 300, dx: 258, dy: 242, fck: 30, rhoX: 0.01, rhoY: 0.01 };
  const supports = [column('C1', 0, 0), column('C2', 7000, 0), column('C3', 14000, 0)];
  return {
    format: 'punchline/1',
    name: 'Office',
    slabs: [{ id: 'L1', code: 'en1992-2004', properties, supports }],
  };
}
