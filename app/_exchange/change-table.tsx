import { Checkbox, Pagination, Table } from '@mantine/core';
import type { Change } from '@punchline/exchange';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { AnswerInput } from './answer-input';
import { type Answering, withPair } from './answers';
import classes from './exchange.module.css';
import { useExchangeText } from './words';

const PAGE = 50;

/** What the import would do to each part. A support can be left out, or given another label. */
export function ChangeTable({
  changes,
  answers,
  answer,
}: Answering & { changes: readonly Change[] }): ReactNode {
  const t = useTranslations('importing');
  const text = useExchangeText();
  const [wanted, setPage] = useState(1);
  const pages = Math.ceil(changes.length / PAGE);
  const page = Math.min(wanted, pages);
  const excluded = answers.exclude ?? [];
  const sorted = changes.toSorted((a, b) => Number(a.kind === 'unchanged') - Number(b.kind === 'unchanged'));
  if (changes.length === 0) return null;
  return (
    <div>
      <Table fz="xs" verticalSpacing={1} aria-label={t('changes')} className={classes.changes}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={50}>{t('take')}</Table.Th>
            <Table.Th w={130}>{t('part')}</Table.Th>
            <Table.Th w={90}>{t('change')}</Table.Th>
            <Table.Th>{t('details')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {sorted.slice((page - 1) * PAGE, page * PAGE).map(({ of, kind, id, source, details }) => (
            <Table.Tr key={JSON.stringify([of, source, source ?? id])} data-kind={kind}>
              <Table.Td>
                {source !== undefined && (
                  <Checkbox
                    size="xs"
                    aria-label={t('takeSupport', { id })}
                    checked={!excluded.includes(source)}
                    onChange={({ target }) =>
                      answer(
                        'exclude',
                        target.checked ? excluded.filter((other) => other !== source) : [...excluded, source],
                      )
                    }
                  />
                )}
              </Table.Td>
              <Table.Td>
                {source === undefined ? (
                  text({ key: 'change.subject', values: { of, id } })
                ) : (
                  <AnswerInput
                    aria-label={t('labelOf', { id })}
                    value={id}
                    onCommit={(label) => answer('rename', withPair(answers.rename, source, label))}
                  />
                )}
              </Table.Td>
              <Table.Td>{text({ key: 'change.kind', values: { kind } })}</Table.Td>
              <Table.Td>{details.map(text).join(' · ')}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {pages > 1 && (
        <Pagination size="xs" mt="xs" total={pages} value={page} onChange={setPage} withControls={false} />
      )}
    </div>
  );
}
