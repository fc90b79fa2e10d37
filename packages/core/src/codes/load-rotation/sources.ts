import { citing } from '../../result/sources';

export const sia = citing('SIA 262:2013');
export const sia2003 = citing('SIA 262:2003');
export const modelCode = citing('fib Model Code 2010');
/** Kenel and Lips, "Durchstanzbewehrung Gutachten" (2019), which quotes SIA 262:2013. */
export const duraReport = citing('DURA report 2019');
/** Muttoni and Fernández Ruiz, report 07-A05-R1c (2007), which quotes SIA 262:2003. */
export const ancoplusReport = citing('ancoPLUS report 2007');
