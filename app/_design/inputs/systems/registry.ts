import type { SystemId } from '@punchline/core';
import type { SupportEntry } from '@punchline/document';
import type { ComponentType } from 'react';
import { DuraForm } from './dura-form';
import { AncoplusForm, StudsForm } from './rails-form';
import { LinksForm, RodsForm } from './row-forms';

/** The inputs of each system. Its name is the message `core.system.<id>`. */
export const SYSTEM_FORMS: Partial<Record<SystemId, ComponentType<{ entry: SupportEntry }>>> = {
  'hit-punching': RodsForm,
  links: LinksForm,
  studs: StudsForm,
  dura: DuraForm,
  ancoplus: AncoplusForm,
};
