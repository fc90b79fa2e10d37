import { roundUtilisation } from '@punchline/core';
import { advance, between, boxesMeet, segment, subtract, turnLeft, unit } from '@punchline/geometry';
import { STATUS_MARKS } from '../plan/paint-supports';
import { INK, type Pen } from '../plan/pen';
import type { EditorState } from '../state';
import { toScreen, visibleBox } from '../view';
import { strip } from '../walls';
import { boxLabelSide, type JointFigure } from './figure';

/** Pixels to each side of the line. The data sheet has neither a box's depth nor its bars' length. */
const BOX_HALF = 4;
const BAR_HALF = 10;

function paintBoxes(pen: Pen, { result }: JointFigure): void {
  const { scale } = pen.view;
  const spacing = result?.section?.barSpacing ?? Infinity;
  for (const { from, to, length } of result?.boxes ?? []) {
    const across = turnLeft(unit(subtract(to, from)));
    const bars = Array.from({ length: spacing * scale >= 5 ? length / spacing : 0 }, (_, index) => {
      const at = between(from, to, ((index + 0.5) * spacing) / length);
      return segment(advance(at, across, -BAR_HALF / scale), advance(at, across, BAR_HALF / scale));
    });
    pen.path(bars).stroke({ colour: INK.faint });
    pen
      .polygon(strip(from, to, BOX_HALF / scale))
      .fill(INK.void)
      .stroke({ colour: result?.status === 'fail' ? INK.fail : INK.ink, width: 1.25 });
    if (length * scale < 70) continue;
    const side = boxLabelSide({ from, to });
    const beside = advance(between(from, to, 0.5), side, (20 + 10 * Math.abs(side.x)) / scale);
    pen.label(String(length), toScreen(pen.view, beside), { colour: INK.ink });
  }
}

function labelJoint(pen: Pen, { entry, from, to, result }: JointFigure): void {
  const middle = toScreen(pen.view, between(from, to, 0.5));
  const steep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
  const at = steep ? { x: middle.x - 18, y: middle.y + 9 } : { x: middle.x, y: middle.y - 23 };
  const align = steep ? 'right' : 'center';
  const status = result?.status ?? 'out-of-scope';
  const utilisation =
    typeof result?.utilisation === 'number' ? pen.number(roundUtilisation(result.utilisation), 2) : '';
  const name = [entry.label, entry.joint?.model].flatMap((text) => text?.slice(0, 16) ?? []).join(' · ');
  pen.label(
    name,
    { x: at.x, y: at.y - 18 },
    { colour: INK.ink, font: 'bold', background: '#ffffffcc', align },
  );
  pen.label(`${STATUS_MARKS[status]} ${utilisation}`.trim(), at, {
    colour: INK.paper,
    background: INK[status],
    align,
  });
}

/** The line is dashed where no box fills it. */
export function paintJoints(pen: Pen, { scene }: EditorState): void {
  const area = visibleBox(pen.view, 50);
  const visible = scene.joints.filter(({ box }) => boxesMeet(box, area));
  for (const figure of visible) {
    pen.path([segment(figure.from, figure.to)]).stroke({ colour: INK.ink, width: 1.5, dash: [3, 2] });
    paintBoxes(pen, figure);
  }
  if (visible.length * 6000 > pen.view.width * pen.view.height) return;
  for (const figure of visible) labelJoint(pen, figure);
}

export function paintSelectedJoints(pen: Pen, { scene, selection, peers }: EditorState): void {
  for (const { entry, from, to } of scene.joints) {
    const outline = strip(from, to, (BOX_HALF + 1) / pen.view.scale);
    for (const peer of peers.filter((each) => each.selection.includes(entry.ref)))
      pen.polygon(outline).stroke({ colour: `${peer.colour}59`, width: 7 });
    if (selection.has(entry.ref)) pen.polygon(outline).stroke({ colour: `${INK.selected}b3`, width: 2.5 });
  }
}
