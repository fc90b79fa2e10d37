import { type Design, type DesignResult, type Slab, type Support, supportOutline } from '@punchline/core';
import { drawSupportPlan, INK } from '@punchline/drawing';
import { loadExport } from '@punchline/exchange';
import {
  angleOf,
  boxAround,
  distance,
  flatten,
  point,
  type Point,
  rotate,
  subtract,
} from '@punchline/geometry';
import { paintSlab } from '../src/plan/paint-slab';
import { Pen } from '../src/plan/pen';
import type { EditorState } from '../src/state';
import { toPlan } from '../src/view';

/** One figure that a back end has drawn, read back to the plan. `paint` is its colour, or in a DXF its layer. */
export interface Figure {
  readonly paint: string;
  readonly isFilled?: boolean;
  readonly points: Point[];
}

export function middleOf({ points }: Figure): Point {
  const { minX, minY, maxX, maxY } = boxAround(points);
  return point((minX + maxX) / 2, (minY + maxY) / 2);
}

export function onCanvas(state: EditorState): Figure[] {
  const figures: Figure[] = [];
  let paths: Point[][] = [];
  const add = (x, y) => void paths.at(-1)!.push(toPlan(state.view, point(x, y)));
  const start = (x, y) => (paths.push([]), add(x, y));
  const paint = (paint, isFilled) =>
    figures.push(
      ...paths.filter((points) => points.length > 0).map((points) => ({ paint, isFilled, points })),
    );
  const context = {
    beginPath: () => (paths = [[]]),
    moveTo: start,
    lineTo: add,
    rect: (x, y, width, height) => (start(x, y), add(x + width, y + height)),
    arc: (x, y, radius, from, to) =>
      [0, 0.5, 1]
        .map((part) => from + part * (to - from))
        .forEach((angle) => add(x + radius * Math.cos(angle), y + radius * Math.sin(angle))),
    fill: () => paint(context.fillStyle, true),
    stroke: () => paint(context.strokeStyle, false),
    measureText: () => ({ width: 0 }),
    ...Object.fromEntries(
      ['closePath', 'fillRect', 'roundRect', 'fillText', 'setLineDash'].map((name) => [name, () => {}]),
    ),
  };
  paintSlab(new Pen(context, state.view), state);
  return figures;
}

function pointsIn(subpath: string): Point[] {
  const numbers = subpath.match(/-?[\d.]+/g)!.map(Number);
  const [x, y, third, fourth] = numbers;
  if (subpath.includes('a')) return [point(x, y), point(x + 2 * third, y)];
  if (subpath.includes('H')) return [point(x, y), point(third, fourth)];
  return numbers.flatMap((value, index) => (index % 2 ? [point(numbers[index - 1], value)] : []));
}

/** The SVG's own scale and turn are found from the support, whose outline is the last that it fills like that. */
function inSvg(svg: string, support: Support): Figure[] {
  const figures = [...svg.matchAll(/<path d="([^"]*)" fill="([^"]*)"(?: stroke="([^"]*)")?/g)].flatMap(
    ([, d, fill, stroke]) =>
      (d.match(/M[^M]*/g) ?? []).flatMap((subpath) => {
        const points = pointsIn(subpath).map(({ x, y }) => point(x, -y));
        return [fill, stroke].map((paint, index) => ({ paint, isFilled: index === 0, points }));
      }),
  );
  const drawn = figures.findLast(({ paint }) => paint === INK.support)!.points;
  const real = flatten(supportOutline(support));
  const opposite = Math.floor(drawn.length / 2);
  const scale = distance(real[0], real[opposite]) / distance(drawn[0], drawn[opposite]);
  const turn = angleOf(subtract(real[opposite], real[0])) - angleOf(subtract(drawn[opposite], drawn[0]));
  const onPlan = (at: Point) => {
    const { x, y } = rotate(subtract(at, drawn[0]), turn);
    return point(real[0].x + scale * x, real[0].y + scale * y);
  };
  return figures.map((figure) => ({ ...figure, points: figure.points.map(onPlan) }));
}

/** Without the legend, which follows the plan's own `<svg>`. */
export const inReport = (slab: Slab, support: Support, result): Figure[] =>
  inSvg(drawSupportPlan(slab, support, result, { width: 2000 }).split('</svg>')[0], support);

export async function inDxf(design: Design, result: DesignResult): Promise<Figure[]> {
  const { makeExport } = await loadExport();
  const { bytes } = await makeExport('dxf', { design, result }, { locale: 'en', slabs: design.slabs });
  const lines = Buffer.from(bytes).toString().split('\nENTITIES\n')[1].split('\n');
  const figures: (Figure & { type: string })[] = [];
  for (let at = 0; at < lines.length; at += 2) {
    const [code, value] = [lines[at], lines[at + 1]];
    if (code === '0') figures.push({ type: value, paint: '', isFilled: value === 'CIRCLE', points: [] });
    if (code === '8') figures.at(-1)!.paint = value;
    if (code === '10') figures.at(-1)!.points.push(point(Number(value), Number(lines[at + 3])));
  }
  return figures;
}
