import { Checkbox, MultiSelect, NativeSelect, Radio, Stack, Text } from '@mantine/core';
import type { Choice, Setting } from '@punchline/exchange';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AnswerInput } from './answer-input';
import type { Answering } from './answers';
import classes from './exchange.module.css';
import { useExchangeText } from './words';

const MOST_LISTED = 12;

function SettingField({ setting, answers, answer }: Answering & { setting: Setting }): ReactNode {
  const t = useTranslations('importing');
  const text = useExchangeText();
  const { option, kind, choices, question } = setting;
  // The answer shows at once, while the worker is still at its preview.
  const given = answers[option];
  const values =
    kind === 'text'
      ? (given ?? [])
      : (given?.filter((value) => choices.some((choice) => choice.value === value)) ?? setting.values);
  const labelOf = ({ value, label }: Choice): string => (label ? text(label) : value);
  const data = choices.map((choice) => ({ value: choice.value, label: labelOf(choice) }));
  const shared = {
    label: text({ key: `setting.${option}` }),
    description: question && text(question),
    size: 'xs' as const,
  };
  const set = (value: string): void => answer(option, [value]);
  const list = (Box: typeof Checkbox | typeof Radio): ReactNode => (
    <Stack gap={5} mt={4}>
      {data.map((choice) => (
        <Box key={choice.value} size="xs" {...choice} />
      ))}
    </Stack>
  );

  if (kind === 'text')
    return (
      <AnswerInput
        {...shared}
        value={values[0] ?? ''}
        onCommit={set}
        placeholder={t.has(`empty.${option}`) ? t(`empty.${option}`) : ''}
      />
    );
  if (kind === 'many') {
    const many = { ...shared, value: [...values], onChange: (picked: string[]) => answer(option, picked) };
    return option === 'case' && choices.length <= 2 * MOST_LISTED ? (
      <Checkbox.Group {...many}>{list(Checkbox)}</Checkbox.Group>
    ) : (
      <MultiSelect {...many} data={data} searchable limit={300} />
    );
  }
  // Measured sizes and conventions are too long for a closed list.
  if (choices.length <= MOST_LISTED && ['unit', 'floor', 'outline', 'storey', 'decimal'].includes(option)) {
    return (
      <Radio.Group {...shared} value={values[0] ?? null} onChange={set}>
        {list(Radio)}
      </Radio.Group>
    );
  }
  const open = values.length === 0 ? [{ value: '', label: t('choose'), disabled: true }] : [];
  return (
    <NativeSelect
      {...shared}
      data={[...open, ...data]}
      value={values[0] ?? ''}
      onChange={({ target }) => set(target.value)}
    />
  );
}

export function SettingsForm({
  settings,
  ...answering
}: Answering & { settings: readonly Setting[] }): ReactNode {
  const t = useTranslations('importing');
  return settings.map((setting) => (
    <div
      key={setting.option}
      className={classes.setting}
      data-open={Boolean(setting.question)}
      ref={setting.question && setting === settings.find(({ question }) => question) ? reveal : undefined}
    >
      {setting.question && (
        <Text size="xs" fw={600} className={classes.asked}>
          {t('question')}
        </Text>
      )}
      <SettingField setting={setting} {...answering} />
    </div>
  ));
}

/** Not while the user is ticking load cases, which would move under the pointer. */
function reveal(element: HTMLElement | null): void {
  if (!document.activeElement?.matches('[type=checkbox]')) element?.scrollIntoView({ block: 'nearest' });
}
