import type { Message } from '@punchline/core';
import {
  basesFor,
  kindOfItem,
  parsePrice,
  type PriceTerms,
  priceTermsSchema,
  termsProblem,
  tidyItem,
} from '@punchline/ordering';
import { Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '../_shell/api';
import { FormDialog } from './form-dialog';
import { useMismatchText } from './mismatch';
import type { Supplier } from './use-prices';

export interface PriceDraft extends Partial<Supplier['prices'][number]> {
  readonly supplierId?: string;
}

interface PriceDialogProps {
  readonly suppliers: readonly Supplier[];
  readonly entry: PriceDraft;
  onClose(): void;
}

/** Four decimals, where three would read as thousands to some. */
const priceInput = (price?: string | null): string => (price ?? '').replace(/\.\d{3}$/, '$&0');

type PriceFields = Record<'supplierId' | keyof PriceTerms, string>;

function fieldsOf(entry: PriceDraft, supplier: Supplier | undefined): PriceFields {
  return {
    supplierId: supplier?.id ?? '',
    item: entry.item ?? '',
    articleNumber: entry.articleNumber ?? '',
    packSize: String(entry.packSize ?? 1),
    price: priceInput(entry.price),
    per: entry.per ?? 'pack',
    currency: entry.currency ?? supplier?.prices[0]?.currency ?? '',
  };
}

export function PriceDialog({ suppliers, entry, onClose }: PriceDialogProps): ReactNode {
  const t = useTranslations('prices');
  const text = useTranslations('ordering');
  const supplier = suppliers.find(({ id }) => id === entry.supplierId) ?? suppliers[0];
  const form = useForm({ initialValues: fieldsOf(entry, supplier) });
  const { values } = form;
  const [id, setId] = useState(entry.id);
  const [isTypingItem, setIsTypingItem] = useState(false);
  const mismatchText = useMismatchText();
  const mismatch = !isTypingItem && kindOfItem(tidyItem(values.item)) && mismatchText(values.item);

  /** An entry's terms are its supplier's own. So editing goes on with the other's entry for the item, or a new one. */
  function chooseSupplier(supplierId: string): void {
    const chosen = suppliers.find((each) => each.id === supplierId);
    const own = chosen?.prices.find(({ item }) => item === tidyItem(values.item));
    if (entry.id && (id || own)) {
      setId(own?.id);
      form.setValues(fieldsOf(own ?? { item: values.item }, chosen));
    } else form.setFieldValue('supplierId', supplierId);
  }
  const price = parsePrice(values.price);
  const terms = priceTermsSchema.safeParse({
    ...values,
    packSize: /^\s*\d+\s*$/.test(values.packSize) ? Number(values.packSize) : 0,
    price: 'price' in price ? price.price : null,
  });
  const worded = ({ key, values }: Message): string => text(key, values);
  function isValid(): boolean {
    const wrong = terms.error?.issues.map(({ path }) => String(path[0])) ?? [];
    form.setErrors({
      ...Object.fromEntries(wrong.map((field) => [field, worded(termsProblem(field))])),
      ...('problem' in price && { price: worded(price.problem) }),
    });
    return terms.success && 'price' in price;
  }
  const bases = new Set([...basesFor(values.item.trim().toLowerCase()), values.per]);
  const field = (name: keyof typeof values): object => ({
    size: 'xs',
    label: text(`column.${name}`),
    ...form.getInputProps(name),
  });
  return (
    <FormDialog
      title={t(id ? 'editPrice' : 'addPrice')}
      action={t('save')}
      size="lg"
      isValid={isValid}
      submit={async () =>
        terms.data && api.prices.save.mutate({ id, supplierId: values.supplierId, terms: terms.data })
      }
      onClose={onClose}
    >
      <NativeSelect
        size="xs"
        value={values.supplierId}
        onChange={(event) => chooseSupplier(event.currentTarget.value)}
        label={text('column.supplier')}
        data={suppliers.map(({ id, name }) => ({ value: id, label: name }))}
      />
      <TextInput
        {...field('item')}
        description={t('itemHint')}
        spellCheck={false}
        onFocus={() => setIsTypingItem(true)}
        onBlur={() => setIsTypingItem(false)}
        data-autofocus={entry.item ? undefined : true}
      />
      {mismatch && (
        <Text size="xs" c="red.9" role="status">
          {mismatch}
        </Text>
      )}
      <Group grow align="flex-start">
        <TextInput {...field('articleNumber')} />
        <TextInput {...field('packSize')} inputMode="numeric" />
      </Group>
      <Group grow align="flex-start">
        <TextInput
          {...field('price')}
          inputMode="decimal"
          placeholder={t('unpriced')}
          data-autofocus={entry.item ? true : undefined}
        />
        <TextInput {...field('currency')} maxLength={3} />
        <NativeSelect
          {...field('per')}
          data={[...bases].map((value) => ({ value, label: text(`per.${value}`) }))}
        />
      </Group>
    </FormDialog>
  );
}
