import type { Status } from '@punchline/core';
import { addSlab, type Entry, type SlabEntry } from '@punchline/document';
import { ownersOf, toggled } from '@punchline/editor';
import { IconStack2 } from '@tabler/icons-react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import { type MouseEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { useEditor, useEditorState } from './editor-context';
import { EditIcon } from './section';
import { StatusIcon, Utilisation } from './status';
import classes from './workspace.module.css';

const LINE_HEIGHT = 28;
const STATUSES: readonly Status[] = ['pass', 'fail', 'out-of-scope'];

function SlabLine({ slab }: { slab: SlabEntry }): ReactNode {
  const editor = useEditor();
  const isShown = useEditorState((state) => state.slab?.ref === slab.ref);
  return (
    <button
      type="button"
      className={classes.slabLine}
      aria-current={isShown}
      onClick={() => editor.select([slab.ref])}
    >
      {slab.slab ? <IconStack2 size={15} aria-hidden /> : <StatusIcon status="out-of-scope" />}
      <span>
        {slab.label} <small>{typeof slab.fields.name === 'string' && slab.fields.name}</small>
      </span>
    </button>
  );
}

function SupportLine({ entry, selected }: { entry: Entry; selected: boolean }): ReactNode {
  const editor = useEditor();
  const result = useEditorState((state) => state.results.get(entry.ref) ?? state.jointResults.get(entry.ref));

  function select(event: MouseEvent): void {
    const adds = event.shiftKey || event.ctrlKey || event.metaKey;
    editor.select(adds ? toggled(ownersOf(editor.state.selection), entry.ref) : [entry.ref]);
    if (!adds) editor.fit('selection');
  }

  return (
    <button type="button" className={classes.supportLine} aria-pressed={selected} onClick={select}>
      <StatusIcon status={result?.status ?? 'out-of-scope'} />
      <span title={entry.label}>{entry.label}</span>
      <Utilisation value={result?.utilisation} />
    </button>
  );
}

function Tally(): ReactNode {
  const joints = useEditorState((state) => state.jointResults);
  const results = [...useEditorState((state) => state.results).values(), ...joints.values()];
  return (
    <footer className={classes.tally}>
      {STATUSES.map((status) => (
        <span key={status}>
          <StatusIcon status={status} size={13} />{' '}
          {results.filter((result) => result.status === status).length}
        </span>
      ))}
    </footer>
  );
}

export function SupportList(): ReactNode {
  const t = useTranslations('workspace.list');
  const editor = useEditor();
  const slabs = useEditorState((state) => state.reading.slabs);
  const selected = ownersOf(useEditorState((state) => state.selection));
  const lines = useMemo(() => slabs.flatMap((slab) => [slab, ...slab.supports, ...slab.joints]), [slabs]);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the virtualiser is not handed to a memoised child
  const virtual = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 8,
  });
  const latest = [...selected].at(-1);
  const latestLine = lines.findIndex((line) => line.ref === latest);
  useEffect(() => {
    if (latestLine >= 0) virtual.scrollToIndex(latestLine);
  }, [virtual, latestLine]);

  function add(): void {
    const ref = editor.edit((doc) => addSlab(doc, editor.state.slab?.slab?.code ?? 'en1992-2004'));
    if (ref !== undefined) editor.select([ref]);
  }

  return (
    <nav className={classes.list} aria-label={t('title')}>
      <header className={classes.head}>
        <h2>{t('title')}</h2>
        <EditIcon label={t('addSlab')} onClick={add} />
      </header>
      <div ref={scroller} className={classes.scroll}>
        <ul style={{ height: virtual.getTotalSize() }}>
          {virtual.getVirtualItems().map(({ index, start }) => {
            const line = lines[index];
            return (
              line && (
                <li key={line.ref} style={{ top: start, height: LINE_HEIGHT }}>
                  {'supports' in line ? (
                    <SlabLine slab={line} />
                  ) : (
                    <SupportLine entry={line} selected={selected.has(line.ref)} />
                  )}
                </li>
              )
            );
          })}
        </ul>
      </div>
      <Tally />
    </nav>
  );
}
