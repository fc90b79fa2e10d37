import { remember } from '@punchline/document';
import { boxOfItems, jointItems, type PlanItem, slabItems, supportItems } from '@punchline/drawing';
import { type Box, boxesMeet, distance, fromPair, type Polygon } from '@punchline/geometry';
import { showsDetail } from '../hit';
import { BOX_HALF } from '../joints/figure';
import type { Scene, SupportFigure } from '../scene';
import { type View, visibleBox } from '../view';

/** Pixels beyond the view, from which a label still reaches into it. */
export const VIEW_MARGIN = 50;
/** Pixels around a distant support's centre that its mark covers. */
const COVERED = 11;

const boxes = new WeakMap<PlanItem, Box>();
const details = new WeakMap<SupportFigure, { slab: Polygon | undefined; items: readonly PlanItem[] }>();

/** Made when a figure is first seen in detail, and kept while it and the slab's outline stay. */
function detailOf(figure: SupportFigure, slab: Polygon | undefined): readonly PlanItem[] {
  const known = details.get(figure);
  if (known && known.slab === slab) return known.items;
  const items = supportItems(figure.placed, figure.result, slab);
  details.set(figure, { slab, items });
  return items;
}

function figureItems(figure: SupportFigure, { outline }: Scene, scale: number): readonly PlanItem[] {
  if (showsDetail(figure, scale)) return detailOf(figure, outline);
  const centre = fromPair(figure.placed.at);
  const isCovered = (figure.head ?? figure.outline).every(
    (corner) => distance(corner, centre) * scale < COVERED,
  );
  return isCovered ? [] : figure.body;
}

/** The items that the view shows of the scene. */
export function visibleItems(scene: Scene, view: View): PlanItem[] {
  const area = visibleBox(view, VIEW_MARGIN);
  const isVisible = ({ box }: { box: Box }): boolean => boxesMeet(box, area);
  return [
    ...slabItems(scene).filter((item) =>
      boxesMeet(
        remember(boxes, item, () => boxOfItems([item])),
        area,
      ),
    ),
    ...scene.joints
      .filter(isVisible)
      .flatMap((joint) => jointItems(joint, joint.result, BOX_HALF / view.scale)),
    ...scene.supports.filter(isVisible).flatMap((figure) => figureItems(figure, scene, view.scale)),
  ];
}
