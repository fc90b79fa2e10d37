import type { ElementProfile, Slab, Support, SupportResult } from '@punchline/core';
import { Frame, fromPair, point, type Point, toRadians } from '@punchline/geometry';
import { type LegendEntry, lineEntry } from '../legend';
import { circle, cross, INK, polyline, square } from '../svg';
import type { View } from './view';

type Mark = (places: readonly Point[]) => void;
const EXISTING_BAR = { stroke: INK.support, width: 0.8 };
const MOST_BARS = 150;

/** The bars of an existing slab, where they are far enough apart to be seen. */
export function drawExistingBars(view: View, slab: Slab, support: Support): LegendEntry[] {
  const grid = support.existingBars ?? slab.existingBars;
  if (!grid || support.reinforcement?.system !== 'hit-punching') return [];
  const frame = new Frame(fromPair(grid.at), toRadians(grid.rotation ?? 0));
  const { minX, minY, maxX, maxY } = view.window;
  const centre = frame.toLocal(view.frame.toGlobal(point((minX + maxX) / 2, (minY + maxY) / 2)));
  const radius = Math.hypot(maxX - minX, maxY - minY) / 2;
  if ((2 * radius) / Math.min(grid.spacingX, grid.spacingY) > MOST_BARS) return [];
  const places = (middle: number, spacing: number): number[] => {
    const first = Math.ceil((middle - radius) / spacing);
    return Array.from({ length: Math.ceil((2 * radius) / spacing) }, (_, index) => (first + index) * spacing);
  };
  const bar = (...ends: Point[]): string => polyline(ends.map((end) => view.at(frame.toGlobal(end))));
  view.sheet.path(
    [
      ...places(centre.x, grid.spacingX).map((x) =>
        bar(point(x, centre.y - radius), point(x, centre.y + radius)),
      ),
      ...places(centre.y, grid.spacingY).map((y) =>
        bar(point(centre.x - radius, y), point(centre.x + radius, y)),
      ),
    ],
    EXISTING_BAR,
  );
  return [lineEntry(view.sheet, view.sheet.words.t('plan.existingBars'), EXISTING_BAR)];
}

/** Draws the elements, and gives the legend for the marks that it used. */
export function drawElements(view: View, support: Support, result: SupportResult): LegendEntry[] {
  const { sheet } = view;
  const { words } = sheet;
  const { profile, elements } = result;
  const sElement = result.parts?.find((part) => part.kind === 's-element');
  const kind: ElementProfile['kind'] | 's-element' = sElement?.kind ?? profile?.kind ?? 'rod';
  const diameter = sElement?.diameter ?? profile?.diameter ?? 12;
  const radius = Math.min(6, Math.max(1.8, ((kind === 'stud' ? 3 : 1) * diameter * view.scale) / 2));
  const marks =
    (
      shape: (at: Point, radius: number) => string,
      size: number,
      style: Parameters<typeof sheet.path>[1],
    ): Mark =>
    (places) =>
      sheet.path(
        places.map((place) => shape(place, size)),
        style,
      );
  const broken = new Set(result.violations.flatMap((violation) => violation.elements));
  const holes = support.reinforcement?.system === 'hit-punching' ? support.reinforcement.abandonedHoles : [];
  const groups: [text: string, places: readonly Point[], mark: Mark][] = [
    [
      words.t(`steel.${kind}`, { diameter: words.exact(diameter) }),
      elements.filter(({ counts }) => counts),
      marks(kind === 'link' ? square : circle, radius, { fill: INK.steel }),
    ],
    [
      words.t('plan.idle'),
      elements.filter(({ counts }) => !counts),
      marks(cross, radius + 0.5, { stroke: INK.muted, width: 1.1 }),
    ],
    [
      words.t('plan.broken'),
      elements.filter((_, index) => broken.has(index)),
      marks(square, radius + 2.2, { stroke: INK.fail, width: 1 }),
    ],
    [
      words.t('plan.abandoned'),
      (holes ?? []).map(fromPair),
      marks(circle, radius + 0.5, { stroke: INK.ink, fill: INK.paper, width: 0.8 }),
    ],
  ];
  return groups.flatMap(([text, places, mark]) => {
    if (places.length === 0) return [];
    mark(places.map(view.at));
    return [{ text: words.t('plan.counted', { text, count: places.length }), sample: (at) => mark([at]) }];
  });
}
