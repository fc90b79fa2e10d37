import type { ChartPoint, LoadRotationChart } from '@punchline/core';
import { point, type Point } from '@punchline/geometry';
import { spread } from './dimensions';
import { drawLegend, lineEntry } from './legend';
import { INK } from './palette';
import { type DrawingOptions, Sheet } from './sheet';
import { circle, line, polyline, square, type Style } from './svg';
import { plainSymbol } from './symbols';

const CURVE: Style = { stroke: INK.ink, width: 2 };
const DESIGN: Style = { stroke: INK.fail, width: 1, dash: '4 3' };
const COMPARED: Style = { stroke: INK.faint, width: 1, dash: '2 3' };
/** Told apart by their dashes too, for a print in grey. */
const CRITERIA: readonly Style[] = [
  { stroke: INK.control },
  { stroke: '#862e9c', dash: '8 3' },
  { stroke: INK.outer, dash: '8 3 2 3' },
  { stroke: '#b45f06', dash: '4 2' },
  { stroke: '#5c940d', dash: '12 3 2 3 2 3' },
];

/** Steps of 1, 2 or 5 times a power of ten, from 0 to at least `most`. */
export function ticksUpTo(most: number, count: number): number[] {
  const rough = (most > 0 ? most : 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const steps = Math.max(1, Math.ceil(most / step - 1e-9));
  return Array.from({ length: steps + 1 }, (_, index) => Number((index * step).toPrecision(12)));
}

const finite = (points: readonly ChartPoint[]): ChartPoint[] =>
  points.filter(({ rotation, load }) => Number.isFinite(rotation) && Number.isFinite(load));

/** High enough to show the curve, the design load and a part of every criterion. */
function highestLoad({ curve, criteria, design }: LoadRotationChart): number {
  const lowest = criteria.map(({ points }) => Math.min(...finite(points).map(({ load }) => load)));
  const loads = [design, ...finite(curve)].map(({ load }) => load);
  return 1.15 * Math.max(...loads, ...lowest.filter(Number.isFinite));
}

export function drawLoadRotationChart(chart: LoadRotationChart, options: DrawingOptions = {}): string {
  const sheet = new Sheet(options);
  const { words } = sheet;
  const { axis, design, governing } = chart;
  const height = options.height ?? Math.max(220, sheet.width * 0.45);
  const box = { minX: 44, minY: 22, maxX: sheet.width - 52, maxY: height - 34 };
  const widest = Math.max(...finite([design, ...chart.curve]).map(({ rotation }) => rotation), 1e-9);
  const rotations = ticksUpTo(widest, (box.maxX - box.minX) / 50).filter((tick) => tick <= widest);
  const loads = ticksUpTo(highestLoad(chart), (box.maxY - box.minY) / 26);
  const top = loads.at(-1) ?? 1;
  const x = (rotation: number): number => box.minX + ((box.maxX - box.minX) * rotation) / widest;
  const y = (load: number): number => box.maxY - ((box.maxY - box.minY) * Math.min(load, 50 * top)) / top;
  const at = ({ rotation, load }: ChartPoint): Point => point(x(rotation), y(load));

  sheet.path(
    [
      ...rotations.map((tick) => line(x(tick), box.minY, x(tick), box.maxY)),
      ...loads.map((tick) => line(box.minX, y(tick), box.maxX, y(tick))),
    ],
    { stroke: INK.grid, width: 0.6 },
  );
  sheet.path(polyline([point(box.minX, box.minY), point(box.minX, box.maxY), point(box.maxX, box.maxY)]), {
    stroke: INK.muted,
  });
  const small = { size: 10, colour: INK.muted };
  for (const tick of rotations)
    sheet.text(point(x(tick), box.maxY + 13), words.exact(tick), { ...small, anchor: 'middle' });
  for (const tick of loads)
    sheet.text(point(box.minX - 5, y(tick) + 3.5), words.exact(tick), { ...small, anchor: 'end' });
  const symbol = plainSymbol(axis.symbol);
  sheet.text(point(2, 11), words.t('chart.load'));
  sheet.text(
    point((box.minX + box.maxX) / 2, box.maxY + 28),
    words.t(axis.unit ? 'chart.axisWithUnit' : 'chart.axis', { symbol, unit: axis.unit }),
    { anchor: 'middle' },
  );

  const applying = chart.criteria.filter(({ applies }) => applies);
  const criteria = chart.criteria.map((criterion) => ({
    ...criterion,
    points: finite(criterion.points),
    symbol: plainSymbol(criterion.symbol),
    style: criterion.applies
      ? { ...CRITERIA[applying.indexOf(criterion) % CRITERIA.length], width: 1.4 }
      : COMPARED,
  }));
  sheet.within(box, () => {
    for (const { points, style } of criteria) sheet.path(polyline(points.map(at)), style);
    sheet.path(polyline(finite(chart.curve).map(at)), CURVE);
    sheet.path(line(box.minX, y(design.load), box.maxX, y(design.load)), DESIGN);
  });
  const ends = [
    ...criteria.map(({ symbol, style, points }) => ({ symbol, style, load: points.at(-1)?.load ?? 0 })),
    { symbol: 'V_d', style: DESIGN, load: design.load },
  ]
    .map((end) => ({ ...end, at: Math.max(box.minY, y(end.load)), size: 12 }))
    .sort((a, b) => a.at - b.at);
  spread(ends).forEach((level, index) => {
    const { symbol = '', style } = ends[index] ?? {};
    sheet.text(point(box.maxX + 4, level + 3), symbol, { colour: style?.stroke });
  });

  const markDesign = (centre: Point): void => sheet.path(square(centre, 3), { fill: INK.fail });
  const markGoverning = (centre: Point): void =>
    sheet.path(circle(centre, 4), { fill: INK.paper, stroke: INK.ink, width: 1.8 });
  sheet.path(line(x(governing.rotation), y(governing.load), x(governing.rotation), box.maxY), COMPARED);
  markGoverning(at(governing));
  markDesign(at(design));

  const mode = criteria.find(({ rule }) => rule === governing.rule)?.symbol;
  const resistance = words.t(mode ? 'chart.governing' : 'chart.flexure', {
    load: words.number(governing.load),
    symbol,
    rotation: `${words.number(governing.rotation)} ${axis.unit}`.trim(),
    mode: mode ?? '',
  });
  const action = words.t('chart.design', { load: words.number(design.load) });
  const bottom = drawLegend(sheet, height, [
    { text: resistance, sample: markGoverning },
    { text: action, sample: markDesign },
    lineEntry(sheet, words.t('chart.curve'), CURVE),
    ...criteria.map(({ symbol, title, applies, style }) =>
      lineEntry(
        sheet,
        words.t(applies ? 'chart.criterion' : 'chart.compared', { symbol, title: words.message(title) }),
        style,
      ),
    ),
  ]);
  return sheet.finish(bottom, words.t('chart.description', { action, resistance }));
}
