import { type Message, message } from '../messages/message';
import { roundForDisplay } from '../result/rounding';
import { BOX_STEP, SHORT_BOX } from './catalogue';
import { anchorBarsOf } from './section';
import type { JointCase } from './types';

const notice = (name: string, values?: Message['values']): Message => message(`joint.notice.${name}`, values);

function acrossNotices({ joint, model, carrying }: JointCase, aswRequired: number): (Message | false)[] {
  const { links, edgeLinks, slabLinks, supportHeight } = joint;
  return [
    supportHeight === undefined && notice('supportHeight'),
    !links && notice('bottomBars'),
    links && !edgeLinks && notice('edgeLinks', { ...model.size.edgeLinks }),
    links && !slabLinks && aswRequired > 0 && notice('slabLinks', { area: Math.ceil(aswRequired) }),
    links && !!slabLinks && notice('linkDetailing'),
    links && (slabLinks?.cotTheta ?? 1) > 1 && notice('flatStrut'),
    links && carrying === SHORT_BOX && notice('shortBoxWithLinks'),
  ];
}

/** What the data sheet leaves to the engineer. `aswRequired` is the largest of all loads. */
export function jointNotices(jointCase: JointCase, aswRequired: number): Message[] {
  const { joint, model, length } = jointCase;
  const remainder = length % BOX_STEP;
  const anchorBars = anchorBarsOf(joint, model);
  return [
    remainder > 0 && notice('remainder', { length: roundForDisplay(remainder) }),
    !!anchorBars && notice('anchorBars', anchorBars),
    ...(joint.loads.some((load) => load.perpendicular !== 0) ? acrossNotices(jointCase, aswRequired) : []),
    notice('assumptions'),
  ].filter((entry) => entry !== false);
}
