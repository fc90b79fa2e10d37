import { withFieldWords } from '@punchline/core';
import { Button, Group } from '@mantine/core';
import type { Fault, Preview } from '@punchline/exchange';
import { IconAlertCircle, IconAlertTriangle, IconCircleMinus, IconInfoCircle } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AnswerInput } from './answer-input';
import { type Answering, withPair } from './answers';
import { mappingOf } from './column-table';
import classes from './exchange.module.css';
import { useCoreTranslator } from '../_shell/typeset';
import { useExchangeText } from './words';

const ICONS = {
  faults: IconAlertCircle,
  warnings: IconAlertTriangle,
  notes: IconInfoCircle,
  skipped: IconCircleMinus,
};

function RemarkList({
  kind,
  children,
}: {
  kind: keyof typeof ICONS;
  children: readonly ReactNode[];
}): ReactNode {
  const t = useTranslations('importing.remarks');
  const Icon = ICONS[kind];
  return (
    children.length > 0 && (
      <section
        className={classes.remarks}
        data-kind={kind}
        aria-label={t(kind)}
        role={kind === 'faults' ? 'alert' : undefined}
      >
        <h3>
          <Icon size={14} aria-hidden /> {t(kind)}
        </h3>
        <ul>
          {children.map((child, index) => (
            <li key={index}>{child}</li>
          ))}
        </ul>
      </section>
    )
  );
}

export function Remarks({
  preview,
  kinds,
  answers,
  answer,
}: Answering & { preview: Preview; kinds: readonly (keyof typeof ICONS)[] }): ReactNode {
  const t = useTranslations('importing');
  const core = useCoreTranslator();
  const text = useExchangeText();
  const { table } = preview;
  const faultLine = ({ message, cause, cell }: Fault): ReactNode => (
    <Group gap="xs">
      {cause
        ? text({
            ...message,
            values: { ...withFieldWords(message, core), reason: core(cause.key, cause.values) },
          })
        : text(message)}
      {cell && (
        <AnswerInput
          key={cell}
          w={150}
          value=""
          aria-label={t('correct', { cell })}
          placeholder={t('correct', { cell })}
          onCommit={(value) => answer('cell', withPair(answers.cell, cell, value))}
        />
      )}
      {table && ['fault.noLoadColumn', 'fault.unmappedMoment'].includes(message.key) && (
        <Button variant="default" size="compact-xs" onClick={() => answer('column', mappingOf(table))}>
          {t('noSuchColumn')}
        </Button>
      )}
    </Group>
  );
  return kinds.map((kind) => (
    <RemarkList key={kind} kind={kind}>
      {kind === 'faults' ? preview.faults.map(faultLine) : preview[kind].map(text)}
    </RemarkList>
  ));
}
