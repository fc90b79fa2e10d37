import {
  flagFact,
  type InstallationFact,
  numberFact,
  type SystemInstallation,
} from '../../installation/facts';
import { message } from '../../messages/message';
import type { Dura } from './schema';

const described = (part: string, values: Record<string, number>): InstallationFact => [
  message(`install.${part}.name`),
  message(`install.${part}.value`, values),
];

export const duraInstallation: SystemInstallation<Dura> = ({ cages, sElements, head }) => {
  const { rotation, avoidOpenings, ...legs } = sElements ?? {};
  return {
    facts: [
      ...(cages ? [described('cages', cages)] : []),
      ...(sElements ? [described('sElements', legs)] : []),
      ...numberFact('install.sElementRotation', '°', rotation || undefined),
      ...flagFact('install.avoidOpenings', avoidOpenings),
      ...(head ? [described('head', head)] : []),
    ],
    remarks: [],
  };
};
