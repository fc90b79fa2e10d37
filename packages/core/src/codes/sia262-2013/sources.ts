import { citing } from '../../result/sources';

export const sia = citing('SIA 262:2013');
/** Kenel and Lips, "Durchstanzbewehrung Gutachten" (2019), which quotes SIA 262:2013. */
export const duraReport = citing('DURA report 2019');
