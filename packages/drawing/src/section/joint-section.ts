import type { Joint, JointResult, JointSection, Slab } from '@punchline/core';
import { point } from '@punchline/geometry';
import { drawChain, drawLevels } from '../dimensions';
import { drawLegend, type LegendEntry, lineEntry } from '../legend';
import { INK } from '../palette';
import { type DrawingOptions, Sheet } from '../sheet';
import { circle, line, polyline, px, rectangle } from '../svg';
import { barStyle, type Cut, drawBreak, EDGE } from './cut';

const MOST_LINKS = 12;
const LINK = { stroke: INK.control, width: 2 };

/** From the joint. The data sheet does not place the first link, so it is drawn at the cover. */
function linkPlaces({ cover, edgeLinks, slabLinks }: JointSection): { edge: number[]; slab: number[] } {
  const edge = Array.from(
    { length: Math.min(MOST_LINKS, edgeLinks?.count ?? 0) },
    (_, index) => Math.max(cover, 25) + index * (edgeLinks?.spacing ?? 0),
  );
  return { edge, slab: slabLinks ? [1, 2].map((n) => (edge.at(-1) ?? 0) + n * slabLinks.spacing) : [] };
}

function legendOf(sheet: Sheet, section: JointSection): LegendEntry[] {
  const { words } = sheet;
  const { diameter, barSpacing, anchorBars, edgeLinks, slabLinks } = section;
  const dot: LegendEntry['sample'] = (centre) => sheet.path(circle(centre, 3), { fill: INK.ink });
  return [
    lineEntry(sheet, words.t('joint.loops', { diameter, spacing: barSpacing }), {
      stroke: INK.steel,
      width: 2.5,
    }),
    ...(anchorBars ? [{ text: words.t('joint.anchorBars', anchorBars), sample: dot }] : []),
    ...(edgeLinks ? [lineEntry(sheet, words.t('joint.edgeLinks', edgeLinks), LINK)] : []),
    ...(slabLinks ? [lineEntry(sheet, words.t('joint.slabLinks', slabLinks), { ...LINK, dash: '5 2' })] : []),
    { text: words.t('joint.remark') },
  ];
}

/** Across the joint, with the first pour on the left. Undefined for a model that the catalogue lacks. */
export function drawJointSection(
  _slab: Slab,
  joint: Joint,
  { section }: JointResult,
  options: DrawingOptions = {},
): string | undefined {
  if (!section) return undefined;
  const sheet = new Sheet(options);
  const { words } = sheet;
  const { h, cover, boxWidth, loopWidth, diameter, anchorBars, supportHeight } = section;
  const links = linkPlaces(section);
  const depth = Math.max(h, boxWidth);
  const [start, end] = [-Math.max(depth, 250), 1.15 * Math.max(1.6 * depth, ...links.edge, ...links.slab)];
  const room = sheet.width - 150;
  const scale = Math.min(room / (end - start), 130 / depth);
  const left = 64 + (room - (end - start) * scale) / 2;
  const middle = 44 + (depth * scale) / 2;
  const cut: Cut = {
    sheet,
    scale,
    x: (distance) => left + (distance - start) * scale,
    y: (height) => middle - (height - h / 2) * scale,
  };
  const [face, right, top, bottom] = [cut.x(0), cut.x(end), cut.y(h), cut.y(0)];
  const [above, below] = [18, middle + (depth * scale) / 2 + 40];
  const centred = (size: number): [number, number] => [(h - size) / 2, (h + size) / 2];

  sheet.path(rectangle(left, above, face, below), { fill: INK.support });
  sheet.path(rectangle(face, top, right, bottom), { fill: INK.slab });
  sheet.path(
    [line(face, above, face, below), line(face, top, right, top), line(face, bottom, right, bottom)],
    EDGE,
  );
  drawBreak(sheet, point(right, top), point(right, bottom));
  drawBreak(sheet, point(left, above), point(left, below));
  sheet.text(point(face - 4, 12), words.t('joint.firstPour'), { anchor: 'end', size: 10, colour: INK.muted });
  sheet.text(point(right, top - 6), words.t('joint.slab'), { anchor: 'end', size: 10, colour: INK.muted });

  const [boxFoot = 0, boxTop = 0] = centred(boxWidth).map(cut.y);
  const boxBack = face - 36 * scale;
  sheet.path(rectangle(boxBack, boxTop, face, boxFoot), { fill: INK.slab });
  sheet.path(
    polyline([point(face, boxTop), point(boxBack, boxTop), point(boxBack, boxFoot), point(face, boxFoot)]),
    { stroke: INK.ink, width: 1.8 },
  );
  const [lower = 0, upper = 0] = centred(loopWidth - diameter).map(cut.y);
  const [bend, tip, r] = [cut.x(0.7 * start), cut.x(0.85 * end), px(2.5 * diameter * scale)];
  sheet.path(
    `${line(tip, upper, bend + r, upper)}a${r} ${r} 0 0 0 ${-r} ${r}V${px(lower - r)}a${r} ${r} 0 0 0 ${r} ${r}H${px(tip)}`,
    barStyle(cut, diameter),
  );
  if (anchorBars) {
    const inset = 1.6 * diameter * scale;
    const radius = Math.max(2, (anchorBars.diameter * scale) / 2);
    sheet.path(
      [upper + inset, lower - inset].map((y) => circle(point(bend + inset, y), radius)),
      { fill: INK.ink },
    );
  }
  const link = (distance: number): string =>
    line(cut.x(distance), cut.y(cover), cut.x(distance), cut.y(h - cover));
  sheet.path(links.edge.map(link), LINK);
  sheet.path(links.slab.map(link), { ...LINK, dash: '5 2' });
  drawChain(sheet, {
    along: 'x',
    at: bottom + 22,
    toPixel: cut.x,
    stops: [...links.edge, ...links.slab].map((value) => ({ value, from: bottom + 3 })),
  });

  const depths = { D: centred(boxWidth), h: [0, h] };
  Object.entries(depths).forEach(([name, ends], level) =>
    drawChain(sheet, {
      along: 'y',
      at: left - 14 - 20 * level,
      toPixel: cut.y,
      stops: ends.map((value) => ({ value })),
      label: (length) => `${name} = ${length}`,
    }),
  );
  const loopCover = words.length((h - loopWidth) / 2);
  drawLevels(sheet, right + 16, [0, ...centred(loopWidth), h].map(cut.y), [
    loopCover,
    `A = ${words.length(loopWidth)}`,
    loopCover,
  ]);
  const entries = legendOf(sheet, section);
  if (supportHeight !== undefined)
    entries.splice(-1, 0, { text: words.t('joint.supportHeight', { height: supportHeight }) });
  return sheet.finish(
    drawLegend(sheet, below + 10, entries),
    words.t('joint.section', { id: joint.id, model: joint.model }),
  );
}
