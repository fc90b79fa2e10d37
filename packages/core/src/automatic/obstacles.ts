import { type Message, message } from '../messages/message';
import { roundApart, roundUtilisation } from '../result/rounding';
import type { ResistanceCheck, RuleCheck, SupportResult } from '../result/types';
import type { Task } from './task';

// Why no layout was found. A value named `title` is the key of another message: see `describeReason`.

export function exceeded({ title, utilisation }: ResistanceCheck, { target }: Task): Message {
  const values = { ...title.values, title: title.key, utilisation: roundUtilisation(utilisation), target };
  return message('automatic.reason.resistance', values);
}

export function brokenRule({ title, limit, unit, ...rule }: RuleCheck): Message {
  const [actual, allowed] = roundApart(rule.actual, rule.allowed);
  return message('automatic.reason.rule', {
    ...title.values,
    title: title.key,
    actual,
    allowed,
    limit,
    unit: unit && ` ${unit}`,
  });
}

/** What is most wrong with a trial. */
export function obstacleIn({ violations, checks, rules }: SupportResult, task: Task): Message | undefined {
  const scope = violations.find(({ kind }) => kind === 'scope');
  if (scope) return scope.message;
  const [worst] = checks.toSorted((a, b) => b.utilisation - a.utilisation);
  if (worst && !task.isEnough(worst.utilisation)) return exceeded(worst, task);
  const broken = rules.find(({ holds }) => !holds);
  return broken && brokenRule(broken);
}

/** A proposal's reason in words. */
export function describeReason({ key, values }: Message, translate: (text: Message) => string): string {
  if (typeof values?.title !== 'string') return translate({ key, values });
  return translate(message(key, { ...values, title: translate(message(values.title, values)) }));
}
