'use client';

import { Anchor, Button } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useParams, usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { AccountGate, type AccountStatus } from '../../_accounts/account-gate';
import { NewAccountForm } from '../../_accounts/new-account-form';
import { SignOnChoice } from '../../_accounts/sign-on';
import { api, trpc } from '../../_shell/api';
import { CardPage, DeadEnd, Loading } from '../../_shell/card-page';
import { ErrorAlert, useErrorText } from '../../_shell/errors';
import { goTo, projectPath, signInPath } from '../../_shell/navigation';

export default function InvitationPage(): ReactNode {
  return <AccountGate>{(status) => <Invitation {...status} />}</AccountGate>;
}

function Invitation({ user }: AccountStatus): ReactNode {
  const t = useTranslations('accounts.invitation');
  const textOf = useErrorText();
  const here = usePathname();
  const { token } = useParams<{ token: string }>();
  const { data, error } = useQuery(
    trpc.invitations.describe.queryOptions({ token }, { staleTime: 'static' }),
  );
  const accept = useMutation(
    trpc.invitations.accept.mutationOptions({ onSuccess: ({ projectId }) => goTo(projectPath(projectId)) }),
  );
  if (error) return <DeadEnd title={t('unusable')} text={textOf(error)} />;
  if (!data) return <Loading />;

  const { inviter, project, role } = data;
  const text = project && role ? t('toProject', { inviter, project, role }) : t('toServer', { inviter });
  if (user) {
    return (
      <CardPage title={t('title')} text={text}>
        <ErrorAlert>{accept.error && textOf(accept.error)}</ErrorAlert>
        <Button
          size="sm"
          loading={accept.isPending || accept.isSuccess}
          onClick={() => accept.mutate({ token })}
        >
          {t('accept', { name: user.name })}
        </Button>
      </CardPage>
    );
  }
  return (
    <CardPage title={t('title')} text={text}>
      <SignOnChoice intent={`invitation ${token}`} returnTo={projectPath(data.projectId)} />
      <NewAccountForm
        create={async (account) =>
          projectPath((await api.invitations.register.mutate({ token, account })).projectId)
        }
      />
      <Anchor href={signInPath(here)}>{t('haveAccount')}</Anchor>
    </CardPage>
  );
}
