import { numberFact, type SystemInstallation } from '../../installation/facts';
import { railInstallation } from '../../installation/rails';
import { message } from '../../messages/message';
import type { Ancoplus } from './schema';

export const ancoplusInstallation: SystemInstallation<Ancoplus> = (input, checked) =>
  railInstallation(input, checked, {
    facts: numberFact('install.angle', '°', input.angle),
    remarks: (input.asBuilt ?? []).map(({ index, first }) =>
      message('install.railAsBuilt', { rail: index + 1, first }),
    ),
  });
