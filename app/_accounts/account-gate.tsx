import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect } from 'react';
import { type Outputs, trpc } from '../_shell/api';
import { DeadEnd, Loading } from '../_shell/card-page';
import { useErrorText } from '../_shell/errors';
import { signInPath } from '../_shell/navigation';

export type AccountStatus = Outputs['accounts']['status'];
export type Account = NonNullable<AccountStatus['user']>;

interface AccountGateProps {
  /** The page where a visitor belongs instead of this one, if any. */
  redirect?(status: AccountStatus): string | undefined;
  children(status: AccountStatus): ReactNode;
}

/** Asks once who the visitor is. A session that ends later must not take a page with unsaved edits away. */
export function useAccountStatus(): UseQueryResult<AccountStatus, unknown> {
  return useQuery(trpc.accounts.status.queryOptions(undefined, { staleTime: 'static' }));
}

export function AccountGate({ redirect, children }: AccountGateProps): ReactNode {
  const t = useTranslations('shell');
  const textOf = useErrorText();
  const { data, error, refetch } = useAccountStatus();
  const elsewhere = data && redirect?.(data);
  useEffect(() => {
    if (elsewhere) window.location.replace(elsewhere);
  }, [elsewhere]);

  if (data && !elsewhere) return children(data);
  if (error) return <DeadEnd title={t('error.title')} text={textOf(error)} onRetry={() => void refetch()} />;
  return <Loading />;
}

function wayIn({ user, needsSetup }: AccountStatus): string | undefined {
  if (user) return undefined;
  return needsSetup ? '/setup' : signInPath(window.location.pathname + window.location.search);
}

export function SignedIn({ children }: { children(user: Account): ReactNode }): ReactNode {
  return <AccountGate redirect={wayIn}>{({ user }) => user && children(user)}</AccountGate>;
}
