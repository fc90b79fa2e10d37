import { Button, Code, FileButton, List, Stack } from '@mantine/core';
import { parseDesignBytes, problemPlace } from '@punchline/core';
import type { DesignProblem } from '@server/refusal';
import { IconUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef } from 'react';
import { api, errorData } from '../_shell/api';
import { Dialog } from '../_shell/dialog';
import { ErrorAlert, useErrorText } from '../_shell/errors';
import { goTo, projectPath } from '../_shell/navigation';
import { useCoreTranslator } from '../_shell/typeset';

/** Returns what is wrong with the file, if anything. Reading it here settles its encoding; the server checks again. */
async function importFile(file: File): Promise<readonly DesignProblem[] | undefined> {
  const parsed = parseDesignBytes(new Uint8Array(await file.arrayBuffer()));
  if (!parsed.ok) return parsed.problems;
  const { id } = await api.projects.import.mutate({
    text: JSON.stringify(parsed.design),
    fileName: file.name,
  });
  goTo(projectPath(id));
  return undefined;
}

export function ImportButton(): ReactNode {
  const t = useTranslations();
  const textOf = useErrorText();
  // Without a reset, choosing the same file again after mending it would do nothing.
  const resetChoice = useRef<() => void>(null);
  const {
    mutate,
    reset,
    data,
    error,
    variables: file,
    isPending,
  } = useMutation({ mutationFn: importFile, onSettled: () => resetChoice.current?.() });
  const core = useCoreTranslator();
  const problems = data ?? errorData(error)?.problems;

  return (
    <>
      <FileButton
        accept=".json,application/json"
        resetRef={resetChoice}
        onChange={(chosen) => chosen && mutate(chosen)}
      >
        {(props) => (
          <Button variant="default" leftSection={<IconUpload size={14} />} loading={isPending} {...props}>
            {t('projects.import')}
          </Button>
        )}
      </FileButton>
      {(problems ?? error) && (
        <Dialog title={t('projects.importFailed', { file: file?.name ?? '' })} size="lg" onClose={reset}>
          <Stack gap="sm">
            <ErrorAlert>{error ? textOf(error) : t('refusals.invalidDesign')}</ErrorAlert>
            <List size="sm" spacing={4}>
              {problems?.map(({ path, message }, index) => (
                <List.Item key={index}>
                  {path && (
                    <>
                      <b>{problemPlace({ path }, core)}</b> <Code>{path}</Code>
                    </>
                  )}{' '}
                  {core(message.key, message.values)}
                </List.Item>
              ))}
            </List>
          </Stack>
        </Dialog>
      )}
    </>
  );
}
