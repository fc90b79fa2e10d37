import { flagFact, numberFact, type SystemInstallation } from '../../installation/facts';
import { rowInstallation } from '../../installation/rows';
import type { Links } from './schema';

export const linksInstallation: SystemInstallation<Links> = ({ rows, diameter, wellAnchored }, checked) =>
  rowInstallation(rows, checked, {
    facts: [
      ...numberFact('install.diameter', 'mm', diameter),
      ...flagFact('install.wellAnchored', wellAnchored),
    ],
    remarks: [],
  });
