import { Button, Drawer } from '@mantine/core';
import {
  checkSupport,
  describeViolation,
  resolveProperties,
  roundForDisplay,
  type Slab,
  type Support,
  type SupportResult,
} from '@punchline/core';
import { isWithin, type SupportEntry } from '@punchline/document';
import { inspectedOf } from '@punchline/editor';
import { IconMathFunction } from '@tabler/icons-react';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { useEditorState } from '../editor-context';
import { Section } from '../section';
import { StatusIcon, Utilisation } from '../status';
import { CoreText, Subscripted, useCoreText, useNumberText } from '../typeset';
import shared from '../workspace.module.css';
import { LoadResults, Resistances, Rules } from './check-tables';
import classes from './checks.module.css';
import { useHighlight } from './highlight';
import { ServerCheck } from './server-check';
import { TraceView } from './trace-view';

/** Says that the results are of a drag that is not in the design yet. */
function Preview({ entry }: { entry: SupportEntry }): ReactNode {
  const t = useTranslations('workspace.checks');
  const format = useFormatter();
  const slab = useEditorState((state) => state.slab?.ref ?? entry.ref);
  const own = useEditorState((state) => state.draft.length > 0);
  const names = useEditorState((state) => state.peers)
    .filter((peer) => peer.draft.some((edit) => isWithin(edit.ref, slab)))
    .map((peer) => peer.name);
  if (names.length > 0)
    return <small>{t('peerPreview', { names: format.list(names), count: names.length })}</small>;
  return own && <small>{t('preview')}</small>;
}

function Verdict({ entry, result }: { entry: SupportEntry; result: SupportResult }): ReactNode {
  const t = useTranslations('workspace');
  return (
    <div className={classes.verdict} data-status={result.status} data-testid="verdict">
      <StatusIcon status={result.status} size={26} />
      <div>
        <strong role="status">{t(`verdict.${result.status}`, { label: entry.label })}</strong>
        <Preview entry={entry} />
      </div>
      {result.utilisation !== null && (
        <div className={classes.figure}>
          <strong>
            <Utilisation value={result.utilisation} />
          </strong>
          <small>{t('checks.utilisation')}</small>
        </div>
      )}
    </div>
  );
}

/** The inputs that matter most, in sight of the verdict: a new slab's are only starting values. */
function Context({ slab, support }: { slab: Slab; support: Support }): ReactNode {
  const t = useTranslations('workspace');
  const text = useNumberText();
  const { h, dx, dy, fck } = resolveProperties(slab.properties, support.properties);
  const values = {
    code: t(`code.${slab.code}`),
    h: text(h),
    d: text(roundForDisplay((dx + dy) / 2)),
    fck: text(fck),
  };
  return (
    <p className={classes.context}>
      <Subscripted>{t('checks.context', values)}</Subscripted>
    </p>
  );
}

function Violations({ result }: { result: SupportResult }): ReactNode {
  const translate = useCoreText();
  const highlight = useHighlight();
  return (
    <ul className={classes.lines}>
      {result.violations.map((violation, index) => (
        <li key={index} {...highlight(violation.elements)}>
          <StatusIcon status={violation.kind === 'scope' ? 'out-of-scope' : 'fail'} size={14} />
          <div>
            <Subscripted>{describeViolation(violation, translate)}</Subscripted>
          </div>
        </li>
      ))}
    </ul>
  );
}

function Calculation({ slab, support }: { slab: Slab; support: Support }): ReactNode {
  const t = useTranslations('workspace.checks');
  const input = useDeferredValue(useMemo(() => ({ slab, support }), [slab, support]));
  const { trace } = useMemo(() => checkSupport(input.slab, input.support, { trace: true }), [input]);
  return trace.length > 0 ? <TraceView trace={trace} /> : <p className={shared.help}>{t('noTrace')}</p>;
}

function Findings({ entry, result }: { entry: SupportEntry; result: SupportResult }): ReactNode {
  const t = useTranslations('workspace.checks');
  const { violations, checks, rules, notices, loadUtilisations } = result;
  return (
    <>
      {violations.length > 0 && (
        <Section title={t('violations')} note={violations.length}>
          <Violations result={result} />
        </Section>
      )}
      {checks.length > 0 && (
        <Section title={t('resistances')}>
          <Resistances checks={checks} />
        </Section>
      )}
      {entry.support && loadUtilisations.length > 0 && (
        <Section title={t('loads')}>
          <LoadResults support={entry.support} result={result} />
        </Section>
      )}
      {rules.length > 0 && (
        <Section
          title={t('rules')}
          note={t('holding', { count: rules.filter((rule) => rule.holds).length, total: rules.length })}
        >
          <Rules rules={rules} />
        </Section>
      )}
      {notices.length > 0 && (
        <Section title={t('notices')} note={notices.length}>
          {notices.map((notice, index) => (
            <p key={index} className={shared.help}>
              <CoreText message={notice} />
            </p>
          ))}
        </Section>
      )}
    </>
  );
}

export function ChecksPanel({ projectId }: { projectId?: string }): ReactNode {
  const t = useTranslations('workspace.checks');
  const [showsTrace, setShowsTrace] = useState(false);
  const slab = useEditorState((state) => state.slab);
  const inspected = inspectedOf(useEditorState((state) => state.selection));
  const result = useEditorState((state) => state.results.get(inspected ?? ''));
  const entry = slab?.supports.find(({ ref }) => ref === inspected);
  if (!slab) return null;
  const traceable = slab.slab && entry?.support && { slab: slab.slab, support: entry.support };
  return (
    <aside className={shared.checks} aria-label={t('title')}>
      <header className={shared.head}>
        <h2>{t('title')}</h2>
        <Button
          variant="default"
          size="compact-xs"
          leftSection={<IconMathFunction size={14} />}
          disabled={!traceable}
          onClick={() => setShowsTrace(true)}
        >
          {t('calculation')}
        </Button>
      </header>
      {entry && result && <Verdict entry={entry} result={result} />}
      {traceable && <Context {...traceable} />}
      <div className={shared.scroll}>
        {entry && result ? (
          <Findings entry={entry} result={result} />
        ) : (
          <p className={classes.nothing}>{t(slab.supports.length > 0 ? 'selectOne' : 'placeOne')}</p>
        )}
      </div>
      {projectId !== undefined && <ServerCheck projectId={projectId} />}
      <Drawer
        opened={showsTrace && Boolean(traceable)}
        onClose={() => setShowsTrace(false)}
        position="right"
        size={1120}
        overlayProps={{ backgroundOpacity: 0.2 }}
        title={<b>{t('calculationOf', { label: entry?.label ?? '', slab: slab.label })}</b>}
        closeButtonProps={{ 'aria-label': t('close') }}
      >
        {traceable && <Calculation {...traceable} />}
      </Drawer>
    </aside>
  );
}
