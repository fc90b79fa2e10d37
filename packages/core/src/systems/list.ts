import { ancoplus } from './ancoplus/system';
import { dura } from './dura/system';
import { hitPunching } from './hit-punching/system';
import { links } from './links/system';
import { studs } from './studs/system';

/** In the order in which they are offered. */
export const SYSTEMS = [hitPunching, links, studs, dura, ancoplus] as const;
