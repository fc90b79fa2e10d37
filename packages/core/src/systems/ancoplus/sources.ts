import { citing } from '../../result/sources';

/** Muttoni and Fernández Ruiz, report 07-A05-R1c (2007), which quotes SIA 262:2003. */
export const ancoplusReport = citing('ancoPLUS report 2007');
