import { ActionIcon } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { INK, Pen, toPlan, toScreen, type View } from '@punchline/editor';
import { type Box, boxAround, distance, type Point } from '@punchline/geometry';
import { IconFocusCentered, IconMinus, IconPlus } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import classes from './exchange.module.css';

interface Props {
  readonly caption: string;
  /** What shows at first. */
  readonly box: Box;
  paint(pen: Pen): void;
  readonly region?: Box;
  /** With it a drag picks a region, and only the other buttons pan. */
  onRegion?(region: Box, pixel: number): void;
}

const MARGIN = 24;

export function PreviewCanvas({ caption, box, paint, region, onRegion }: Props): ReactNode {
  const t = useTranslations('importing.view');
  const { ref, width, height } = useElementSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [moved, setMoved] = useState<Pick<View, 'centre' | 'scale'>>();
  const [drag, setDrag] = useState<{ from: Point; to: Point; pans: boolean }>();
  const fitted = Math.min(
    (width - 2 * MARGIN) / (box.maxX - box.minX || 1),
    (height - 2 * MARGIN) / (box.maxY - box.minY || 1),
  );
  const { centre, scale } = moved ?? {
    centre: { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 },
    scale: fitted,
  };
  const view = { centre, scale, width, height };
  const { x, y } = centre;

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !(scale > 0)) return;
    Object.assign(context.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    context.scale(devicePixelRatio, devicePixelRatio);
    paint(new Pen(context, { centre: { x, y }, scale, width, height }));
  }, [paint, x, y, scale, width, height]);

  const placeOf = ({ nativeEvent }: MouseEvent): Point =>
    toPlan(view, { x: nativeEvent.offsetX, y: nativeEvent.offsetY });
  const zoom = (factor: number, about = centre): void =>
    setMoved({
      scale: scale * factor,
      centre: { x: about.x + (x - about.x) / factor, y: about.y + (y - about.y) / factor },
    });
  const marked = drag && !drag.pans ? boxAround([drag.from, drag.to]) : region;
  const corner = marked && toScreen(view, { x: marked.minX, y: marked.maxY });
  const buttons = [
    ['in', IconPlus, () => zoom(1.6)],
    ['out', IconMinus, () => zoom(1 / 1.6)],
    ['fit', IconFocusCentered, () => setMoved(undefined)],
  ] as const;

  return (
    <figure className={classes.figure}>
      <figcaption>{caption}</figcaption>
      <div ref={ref} className={classes.canvas} style={{ background: INK.void }}>
        <canvas
          ref={canvas}
          role="img"
          aria-label={caption}
          style={{ cursor: onRegion ? 'crosshair' : 'grab' }}
          onContextMenu={(event) => event.preventDefault()}
          onWheel={(event) => zoom(Math.exp(-event.deltaY / 400), placeOf(event))}
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId);
            setDrag({ from: placeOf(event), to: placeOf(event), pans: !onRegion || event.button !== 0 });
          }}
          onPointerMove={(event) => {
            const to = placeOf(event);
            if (drag?.pans)
              setMoved({ scale, centre: { x: x + drag.from.x - to.x, y: y + drag.from.y - to.y } });
            else if (drag) setDrag({ ...drag, to });
          }}
          onPointerUp={() => {
            if (drag && !drag.pans && distance(drag.from, drag.to) * scale > 5)
              onRegion?.(boxAround([drag.from, drag.to]), 1 / scale);
            setDrag(undefined);
          }}
        />
        {corner && scale > 0 && (
          <div
            className={classes.region}
            style={{
              left: corner.x,
              top: corner.y,
              width: (marked.maxX - marked.minX) * scale,
              height: (marked.maxY - marked.minY) * scale,
            }}
          />
        )}
        <ActionIcon.Group className={classes.zoom}>
          {buttons.map(([name, Icon, onClick]) => (
            <ActionIcon key={name} variant="default" size="sm" aria-label={t(name)} onClick={onClick}>
              <Icon size={14} />
            </ActionIcon>
          ))}
        </ActionIcon.Group>
      </div>
    </figure>
  );
}
