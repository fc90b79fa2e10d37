import {
  type InstallationFact,
  numberFact,
  quantity,
  type Sentence,
  type SystemInstallation,
} from '../../installation/facts';
import { rowInstallation } from '../../installation/rows';
import { message } from '../../messages/message';
import type { CheckedSupport } from '../../quantities/spec';
import { ROD_APPROVAL, RODS } from './catalogue';
import type { HitPunching } from './schema';

/** Hilti 2025, Table 9 and the specifications of its examples. */
function rodFacts({ size, steel, drilling }: HitPunching, { result }: CheckedSupport): InstallationFact[] {
  const rod = RODS[size];
  const hole = quantity('mm', rod.hole);
  const unconfirmed: Sentence = { key: 'install.unconfirmedHole', quantities: { hole: [hole] } };
  return [
    [message('install.approval'), ROD_APPROVAL],
    [message('install.system'), message('install.rodSystem', { size, steel })],
    [message('install.hole'), rod.holeConfirmed ? hole : unconfirmed],
    ...numberFact('install.depth', 'mm', result.profile?.to),
    ...numberFact('install.residualCover', 'mm', rod.residualCover),
    ...numberFact('install.torque', 'Nm', rod.torque),
    [message('install.drilling'), message(`install.methods.${drilling}`)],
  ];
}

function holeRemarks({ abandonedHoles = [] }: HitPunching, { support: { at } }: CheckedSupport): Sentence[] {
  const places = abandonedHoles.map(([x, y]) => quantity('mm', Math.round(x - at[0]), Math.round(y - at[1])));
  return places.length > 0 ? [{ key: 'install.abandonedHoles', quantities: { places } }] : [];
}

export const hitPunchingInstallation: SystemInstallation<HitPunching> = (input, checked) =>
  rowInstallation(input.rows, checked, {
    facts: rodFacts(input, checked),
    remarks: [...holeRemarks(input, checked), message('install.rodInstructions')],
  });
