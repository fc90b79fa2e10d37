import { assumptionsInUse, type Bill, billAssumptionsSchema, fieldAt } from '@punchline/core';
import { ROOT, setAt, setField } from '@punchline/document';
import { cleanProduct, parseNumber } from '@punchline/exchange';
import { Box, Group, Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type * as Y from 'yjs';
import { DraftInput } from '../_design/fields/draft-input';
import { useFieldWords } from '../_design/fields/field-text';

/** `doc` is absent where they cannot be edited. They are part of the design, so a revision freezes them. */
export function AssumptionFields({ bill, doc }: { bill: Bill; doc?: Y.Doc }): ReactNode {
  const t = useTranslations('quantities.assumptions');
  const words = useFieldWords();
  const fields = assumptionsInUse(bill).map((assumption) => {
    const field = fieldAt(billAssumptionsSchema, assumption.path);
    return { ...assumption, label: words.label(field), unit: field.unit };
  });

  /** A blank field goes back to the default. */
  function commit({ path, unit }: (typeof fields)[number], text: string): string | undefined {
    const parsed = parseNumber(text, unit === 'ml');
    const value = parsed.kind === 'number' ? cleanProduct(parsed.value, unit === '%' ? 0.01 : 1) : undefined;
    const isValid =
      parsed.kind === 'empty' ||
      (value !== undefined && billAssumptionsSchema.safeParse(setAt({}, path, value)).success);
    if (!isValid) return t(`range.${path[0]}`);
    if (doc) setField(doc, ROOT, ['bill', 'assumptions', ...path], value);
    return undefined;
  }
  return fields.map((field) => (
    <Group key={field.path.join()} gap="xs" wrap="nowrap" justify="space-between">
      <Text>{field.label}</Text>
      <Box w={100} flex="none">
        <DraftInput
          numeric
          label={field.label}
          unit={field.unit}
          stored={String(cleanProduct(field.value, field.unit === '%' ? 100 : 1))}
          readOnly={!doc}
          onCommit={(text) => commit(field, text)}
        />
      </Box>
    </Group>
  ));
}
