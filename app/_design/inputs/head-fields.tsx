import { isWall } from '@punchline/core';
import type { SupportEntry } from '@punchline/document';
import type { ReactNode } from 'react';
import { OptionalPart } from '../fields/optional-part';

const STARTER_HEAD = { projection: 300, depth: 200 };

/** A concrete column head or drop panel. A wall has none. */
export function HeadFields({ entry }: { entry: SupportEntry }): ReactNode {
  if (entry.support && isWall(entry.support.shape) && !entry.support.head) return null;
  return <OptionalPart path={['head']} starter={STARTER_HEAD} />;
}
