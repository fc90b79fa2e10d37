import type { Site } from '../../site/site';
import type { Assessment } from '../code';
import type { SteelSource } from '../family';
import type { Annex } from './annex';
import { assessWithHead, insideOf, isSlenderHead } from './head';
import { leastMoments } from './least-moments';

/** The whole check of a support. Only a slender head's depth serves the least moments. */
export function assessSupport(site: Site, annex: Annex, steelOf: SteelSource): Assessment {
  const assessment = assessWithHead(site, annex, steelOf);
  if (!annex.leastMoments) return assessment;
  const { head } = site.support;
  const overSupport = head && isSlenderHead(head, annex) ? insideOf(site, head) : site;
  const least = leastMoments(overSupport, assessment.bareSections()[0].perimeter, annex, annex.leastMoments);
  return {
    ...assessment,
    rules: [...(assessment.rules ?? []), ...least.rules],
    notices: [...(assessment.notices ?? []), ...least.notices],
    checkLoad(load, trace) {
      const findings = assessment.checkLoad(load, trace);
      if (trace) least.explain(trace);
      return findings;
    },
  };
}
