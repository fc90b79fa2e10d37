'use client';

import dynamic from 'next/dynamic';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignedIn } from '../../_accounts/account-gate';
import { Loading } from '../../_shell/card-page';

// Rendering it on the server would load a second Yjs beside the server's own.
const ProjectView = dynamic(async () => (await import('../../_project/project-view')).ProjectView, {
  ssr: false,
  loading: Loading,
});

export default function ProjectPage(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return <SignedIn>{(user) => <ProjectView projectId={id} user={user} />}</SignedIn>;
}
