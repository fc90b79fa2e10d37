'use client';

import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignedIn } from '../../_accounts/account-gate';
import { ProjectView } from '../../_project/project-view';

export default function ProjectPage(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return <SignedIn>{(user) => <ProjectView projectId={id} user={user} />}</SignedIn>;
}
