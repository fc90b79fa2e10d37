import { Alert, Button, Group, Progress, Text, TextInput } from '@mantine/core';
import { parseNumber } from '@punchline/exchange';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { Job } from './use-job';

export interface NumberSetting {
  readonly text: string;
  readonly setText: (text: string) => void;
  /** Undefined while the field is empty or refused. */
  readonly value: number | undefined;
  readonly refused: boolean;
}

export function useNumberSetting(
  initial: string,
  accepts: (value: number | undefined) => boolean,
): NumberSetting {
  const [text, setText] = useState(initial);
  const parsed = parseNumber(text, false);
  const value = parsed.kind === 'number' ? parsed.value : undefined;
  const refused = (parsed.kind !== 'number' && parsed.kind !== 'empty') || !accepts(value);
  return { text, setText, value: refused ? undefined : value, refused };
}

interface SettingFieldProps {
  readonly setting: NumberSetting;
  readonly label: string;
  readonly refusal: string;
  readonly placeholder?: string;
  readonly unit?: string;
}

export function SettingField({ setting, label, refusal, placeholder, unit }: SettingFieldProps): ReactNode {
  return (
    <TextInput
      size="xs"
      inputMode="decimal"
      autoComplete="off"
      label={label}
      value={setting.text}
      placeholder={placeholder}
      error={setting.refused && refusal}
      rightSection={
        unit && (
          <Text fz={11} c="dimmed">
            {unit}
          </Text>
        )
      }
      onChange={(event) => setting.setText(event.currentTarget.value)}
    />
  );
}

interface RunBarProps {
  readonly job: Job;
  readonly label: string;
  readonly hint: string;
  readonly disabled: boolean;
  readonly onRun: () => void;
}

/** The button that starts a job, and while it runs, its progress. */
export function RunBar({ job, label, hint, disabled, onRun }: RunBarProps): ReactNode {
  const t = useTranslations('automatic');
  const { progress } = job;
  return (
    <>
      <Group gap="sm" wrap="nowrap">
        {progress === undefined ? (
          <>
            <Button flex="none" disabled={disabled} onClick={onRun}>
              {label}
            </Button>
            <Text c="dimmed" fz="xs">
              {hint}
            </Text>
          </>
        ) : (
          <>
            <Button flex="none" variant="default" onClick={job.cancel}>
              {t('cancel')}
            </Button>
            <Progress flex={1} value={100 * progress} aria-label={t('progress')} />
            <Text w={44} ta="right">
              {t('percent', { share: progress })}
            </Text>
          </>
        )}
      </Group>
      {job.failed && (
        <Alert color="red" role="alert">
          {t('failed')}
        </Alert>
      )}
    </>
  );
}
