import { Anchor, List, ScrollArea, Stack, Table, Text } from '@mantine/core';
import { describeReason, describeRemedy, type Proposal, type Slab } from '@punchline/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StatusIcon } from '../../_design/status';
import { CoreText, Subscripted, useCoreText } from '../../_shell/typeset';
import type { Applied } from './apply';
import type { Proposals } from './jobs';
import type { ChosenPart } from './scope';

export type Reveal = (slab: string, support: string) => void;

/** How many open supports are listed. The workspace's problem list has them all. */
const MOST_LISTED = 200;

function Reason({
  slab,
  proposal,
}: {
  slab: Slab;
  proposal: Extract<Proposal, { reason: unknown }>;
}): ReactNode {
  const t = useTranslations('automatic');
  const coreText = useCoreText();
  const remedies = proposal.outcome === 'impossible' ? proposal.remedies : [];
  return (
    <>
      <Subscripted>{describeReason(proposal.reason, coreText)}</Subscripted>
      {remedies.length > 0 && (
        <>
          <Text fw={500} mt={4}>
            {t('remedies', { count: remedies.length })}
          </Text>
          <List size="sm">
            {remedies.map((remedy) => (
              <List.Item key={remedy.kind}>
                <CoreText message={describeRemedy(slab, remedy)} />
              </List.Item>
            ))}
          </List>
        </>
      )}
    </>
  );
}

interface OpenSupportsProps {
  readonly parts: readonly ChosenPart[];
  readonly proposals?: Proposals;
  readonly applied?: Applied;
  readonly onReveal: Reveal;
}

/** The supports that were left as they are, each with the reason. */
export function OpenSupports({ parts, proposals, applied, onReveal }: OpenSupportsProps): ReactNode {
  const t = useTranslations('automatic');
  const open = parts.flatMap(({ slab, chosen }, part) =>
    chosen.flatMap(({ ref, support: { id } }) => {
      const proposal = proposals?.[part]?.get(id);
      const unsolved = proposal && 'reason' in proposal ? proposal : undefined;
      return unsolved || applied?.overtaken.has(ref) ? [{ ref, slab, id, unsolved }] : [];
    }),
  );
  if (open.length === 0) return null;
  return (
    <Stack gap={4}>
      <Text fw={600}>{t('left', { count: open.length })}</Text>
      <ScrollArea.Autosize mah={240} type="auto">
        <Table aria-label={t('left', { count: open.length })} verticalSpacing={4}>
          <Table.Tbody>
            {open.slice(0, MOST_LISTED).map(({ ref, slab, id, unsolved }) => (
              <Table.Tr key={ref} style={{ verticalAlign: 'top' }}>
                <Table.Td w={24} pt={7} px={0}>
                  <StatusIcon status={unsolved?.outcome === 'impossible' ? 'fail' : 'out-of-scope'} />
                </Table.Td>
                <Table.Th scope="row" w={110} pl={0} style={{ overflowWrap: 'anywhere' }}>
                  <Anchor component="button" ta="left" onClick={() => onReveal(slab.id, id)}>
                    {parts.length > 1 ? `${slab.id} · ${id}` : id}
                  </Anchor>
                </Table.Th>
                <Table.Td>{unsolved ? <Reason slab={slab} proposal={unsolved} /> : t('overtaken')}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </ScrollArea.Autosize>
    </Stack>
  );
}

export function AppliedNote({ applied }: { applied: Applied }): ReactNode {
  const t = useTranslations('automatic');
  return (
    <Text role="status" fw={500}>
      {t('applied', { count: applied.count })}
    </Text>
  );
}
