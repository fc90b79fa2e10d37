import { INK, type Pen } from '@punchline/editor';
import type { Preview } from '@punchline/exchange';
import type { Box } from '@punchline/geometry';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import type { Answering } from './answers';
import classes from './exchange.module.css';
import { boxOfLines, boxOfSlab, paintLines, paintSlab } from './paint';
import { PreviewCanvas } from './preview-canvas';

/** With no more decimals than a pixel is worth. */
function regionText({ minX, minY, maxX, maxY }: Box, pixel: number): string {
  const decimals = Math.min(10, Math.max(0, Math.ceil(-Math.log10(pixel))));
  return [minX, minY, maxX, maxY].map((value) => value.toFixed(decimals)).join(', ');
}

/** The whole drawing to pick a region from, and the slab as it would be. */
export function Pictures({ preview, answer }: Answering & { preview: Preview }): ReactNode {
  const t = useTranslations('importing.view');
  const { drawing, slab, changes, underlay } = preview;
  const whole = useMemo(
    () =>
      drawing && {
        box: boxOfLines(drawing.lines),
        paint: (pen: Pen) => paintLines(pen, drawing.lines, INK.ink),
      },
    [drawing],
  );
  const after = useMemo(
    () => slab && { box: boxOfSlab(slab), paint: (pen: Pen) => paintSlab(pen, slab, changes, underlay) },
    [slab, changes, underlay],
  );
  if (!whole && !after) return null;
  return (
    <div className={classes.pictures} data-format={preview.format}>
      {whole && (
        <PreviewCanvas
          caption={t('drawing')}
          {...whole}
          region={drawing?.region}
          onRegion={(region, pixel) => answer('region', [regionText(region, pixel)])}
        />
      )}
      {after ? (
        <PreviewCanvas key={JSON.stringify(after.box)} caption={t('result')} {...after} />
      ) : (
        <p className={classes.waiting}>{t('waiting')}</p>
      )}
    </div>
  );
}
