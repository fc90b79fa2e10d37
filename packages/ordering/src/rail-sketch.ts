import { type RailArticle, studDistances } from '@punchline/core';

const WIDTH = 560;
const LEFT = 26;
const RIGHT = 64;
const TOP = 24;
const TALLEST = 84;
const INK = '#1c2530';

const px = (value: number): string => value.toFixed(1);
const line = (x1: number, y1: number, x2: number, y2: number, width = 0.6): string =>
  `<path d="M${px(x1)} ${px(y1)}L${px(x2)} ${px(y2)}" stroke="${INK}" stroke-width="${px(width)}"/>`;
const tick = (x: number, y: number): string => line(x - 3, y + 3, x + 3, y - 3, 1);
const text = (x: number, y: number, content: string, anchor = 'middle', size = 11): string =>
  `<text x="${px(x)}" y="${px(y)}" text-anchor="${anchor}" font-size="${px(size)}">${content}</text>`;

/**
 * A rail from the side, as SVG, with the support's face on the left. Distances and height are to scale; heads
 * and carrier bar are schematic. It holds only numbers, so it needs no language and no escaping.
 */
export function railSketch(rail: RailArticle): string {
  const distances = studDistances({ first: rail.first, spacings: [...rail.spacings] });
  const length = Math.max(1, ...distances);
  const scale = Math.min((WIDTH - LEFT - RIGHT) / length, TALLEST / Math.max(1, rail.height));
  const xs = distances.map((distance) => LEFT + distance * scale);
  const [start = LEFT, end = LEFT] = [xs[0], xs.at(-1)];
  const bottom = TOP + rail.height * scale;
  const shank = Math.max(1.5, rail.diameter * scale);
  const [chain, overall, side] = [bottom + 22, bottom + 42, end + 1.5 * shank + 16];

  const studs = xs.flatMap((x) => [
    line(x, TOP, x, bottom, shank),
    ...[TOP + 1.5, bottom - 1.5].map((y) => line(x - 1.5 * shank, y, x + 1.5 * shank, y, 3)),
  ]);
  const dimensions = [rail.first, ...rail.spacings].flatMap((spacing, index) => {
    const [from, to] = [xs[index - 1] ?? LEFT, xs[index] ?? LEFT];
    const size = Math.min(11, (1.5 * (to - from)) / String(spacing).length);
    const label = text((from + to) / 2, chain - 4, String(spacing), 'middle', size);
    return [line(to, bottom + 5, to, chain + 4), tick(to, chain), label];
  });
  const parts = [
    `<rect x="${LEFT - 16}" y="${TOP - 10}" width="16" height="${px(bottom - TOP + 16)}" fill="#c9ced4"/>`,
    line(LEFT, TOP - 10, LEFT, overall + 4),
    line(start - 2 * shank, bottom + 1, end + 2 * shank, bottom + 1, 2),
    ...studs,
    ...dimensions,
    ...[chain, overall].flatMap((y) => [line(LEFT, y, end, y), tick(LEFT, y)]),
    ...[
      line(end, chain, end, overall + 4),
      tick(end, overall),
      text((LEFT + end) / 2, overall - 4, String(length)),
    ],
    ...[line(side, TOP, side, bottom), tick(side, TOP), tick(side, bottom)],
    text(side + 6, (TOP + bottom) / 2 + 4, String(rail.height), 'start'),
    text((start + end) / 2, TOP - 9, `${xs.length} × Ø${rail.diameter}`),
  ];
  const size = `viewBox="0 0 ${WIDTH} ${px(overall + 8)}" width="${WIDTH}" height="${px(overall + 8)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Inter, 'Inter Variable', sans-serif" fill="${INK}">${parts.join('')}</svg>`;
}
