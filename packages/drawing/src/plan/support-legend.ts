import type { Support, SupportResult } from '@punchline/core';
import { isLegible, type MarksItem, type PlanItem } from '../items/item';
import { elementOf } from '../items/marks';
import { type Role, ROLES } from '../items/roles';
import { lineRole } from '../items/zones';
import { type LegendEntry, lineEntry } from '../legend';
import { distanceOf, isPerimeter } from '../perimeters';
import type { Sheet } from '../sheet';
import { plainSymbol } from '../symbols';
import { itemPaths } from './item-paths';
import type { View } from './view';

/** The messages of the marks that are counted, besides the elements. */
const COUNTED: Partial<Record<Role, string>> = {
  idleElement: 'idle',
  violation: 'broken',
  moved: 'moved',
  measured: 'measured',
  hole: 'abandoned',
};
/** Pixels that a sample's shaft is wide at most. */
const WIDEST_SAMPLE = 3.5;

function markEntry({ sheet, scale }: View, item: MarksItem, text: string): LegendEntry {
  const projection = { at: <At>(at: At): At => at, scale: Math.min(scale, WIDEST_SAMPLE / item.diameter) };
  return {
    text,
    sample(centre) {
      for (const [d, style] of itemPaths({ ...item, places: [centre] }, ROLES[item.role], projection))
        sheet.path(d, style);
    },
  };
}

function itemEntries(view: View, item: PlanItem, result: SupportResult): LegendEntry[] {
  const { sheet } = view;
  const { t } = sheet.words;
  const { role } = item;
  if (role === 'existingBars')
    return [lineEntry(sheet, t('plan.existingBars'), { ...ROLES[role], width: 2 })];
  if (item.kind !== 'marks') return [];
  const diameter = sheet.words.exact(item.diameter);
  if (role === 'cageBar') return [markEntry(view, item, t('plan.cageBars', { diameter }))];
  const text =
    role === 'element'
      ? t(`steel.${elementOf(result).kind}`, { diameter })
      : COUNTED[role] && t(`plan.${COUNTED[role]}`);
  return text ? [markEntry(view, item, t('plan.counted', { text, count: item.places.length }))] : [];
}

function lineEntries(sheet: Sheet, support: Support, { lines }: SupportResult): LegendEntry[] {
  const { words } = sheet;
  const entries = new Map<string, LegendEntry>();
  for (const line of lines) {
    const { kind, part, symbol = '' } = line;
    if (kind === 'row' || kind === 'rail' || line.path.length === 0) continue;
    const role = lineRole(line, support);
    const gap = isPerimeter(line) ? distanceOf(line, support) : undefined;
    const name = role === 'panelEdge' ? 'dropPanel' : kind === 'zone' ? (part ?? 'cages') : kind;
    const text = words.t(`plan.${name}`, { symbol: plainSymbol(symbol) });
    const placed = gap?.isKept
      ? words.t('plan.fromFace', { text, distance: words.length(gap.distance) })
      : text;
    entries.set(placed, lineEntry(sheet, placed, ROLES[role]));
  }
  return [...entries.values()];
}

/** Explains those of a support's items that the view shows. */
export function supportLegend(
  view: View,
  items: readonly PlanItem[],
  support: Support,
  result: SupportResult,
): LegendEntry[] {
  return [
    ...items.filter((item) => isLegible(item, view.scale)).flatMap((item) => itemEntries(view, item, result)),
    ...lineEntries(view.sheet, support, result),
  ];
}
