import {
  type DesignResult,
  jointOutOfScope,
  type JointResult,
  type Message,
  message,
  outOfScope,
  pathText,
  scopeViolation,
  SlabChecker,
  type Support,
  type SupportResult,
  supportSchema,
  remember,
} from '@punchline/core';
import type { Ref } from './keys';
import { type Problem, problemText } from './problems';
import { allProblems, type DesignReading, type SlabEntry, type SupportEntry } from './read';
import { SupportResults } from './results';

/** What a checker makes up is kept, so that it stays the same object from one check to the next. */
type Withheld<Result extends object> = WeakMap<Result, Result>;
type StandIns = WeakMap<SupportEntry, Support | undefined>;

/** An invalid support still stands where it stands: its neighbours must not be checked as if it were gone. */
function standInFor(entry: SupportEntry): Support | undefined {
  const at = supportSchema.shape.at.safeParse(entry.fields.at).data;
  const shape = supportSchema.shape.shape.safeParse(entry.fields.shape).data;
  return at && { id: entry.label, at, shape: shape ?? { type: 'circle', diameter: 100 }, loads: [] };
}

function because(
  part: 'design' | 'slab' | 'support' | 'joint' | 'neighbour',
  [problem]: readonly Problem[],
): Message {
  return message('scope.invalid', { part, field: pathText(problem?.path ?? []) || 'format' });
}

/** The other answer to an open question may fail, so there is no pass before it is given. A failure stands. */
function heldUp<Result extends SupportResult | JointResult>(
  { questions }: DesignReading,
  slab: Ref,
  withheld: Withheld<Result>,
): (result: Result, ref: Ref | undefined) => Result {
  const refs = new Set(questions.flatMap(({ holdsUp }) => holdsUp ?? []));
  const violations = [scopeViolation(message('scope.openQuestion'))];
  return (result, ref = '') =>
    result.status === 'pass' && (refs.has(slab) || refs.has(ref))
      ? remember(withheld, result, () => ({
          ...result,
          status: 'out-of-scope',
          utilisation: null,
          violations,
        }))
      : result;
}

function reasonNotToCheck(reading: DesignReading, { problems }: SlabEntry): Message | undefined {
  if (reading.problems.length > 0) return because('design', reading.problems);
  return problems.length > 0 ? because('slab', problems) : undefined;
}

function checkEntries(
  reading: DesignReading,
  entry: SlabEntry,
  checker: SlabChecker,
  standIns: StandIns,
): readonly SupportResult[] {
  const refused = ({ label }: SupportEntry, reason: Message): SupportResult =>
    outOfScope(entry.label, label, reason);
  const reason = reasonNotToCheck(reading, entry);
  if (reason || !entry.slab)
    return entry.supports.map((support) => refused(support, reason ?? because('slab', [])));
  if (entry.slab === entry.fields) return checker.check(entry.slab);

  const placed = entry.supports.map(
    (each) => each.support ?? remember(standIns, each, () => standInFor(each)),
  );
  const lost = entry.supports[placed.indexOf(undefined)];
  const results = lost
    ? []
    : checker.check({ ...entry.slab, supports: placed.flatMap((support) => support ?? []) });
  return entry.supports.map((each, index) =>
    each.support
      ? (results[index] ?? refused(each, because('neighbour', lost?.problems ?? [])))
      : refused(each, because('support', each.problems)),
  );
}

/**
 * Checks one document again and again as it is edited, and rechecks only what changed. Every support gets a
 * result. One that is invalid, or whose slab is, is out of scope.
 */
export function createReadingChecker(): (reading: DesignReading) => SupportResults {
  let checkers = new Map<Ref, SlabChecker>();
  const withheld: Withheld<SupportResult> = new WeakMap();
  const standIns: StandIns = new WeakMap();

  function check(reading: DesignReading, slab: SlabEntry): readonly SupportResult[] {
    try {
      const results = checkEntries(reading, slab, checkers.get(slab.ref) ?? new SlabChecker(), standIns);
      if (reading.questions.length === 0) return results;
      const judge = heldUp(reading, slab.ref, withheld);
      return results.map((result, index) => judge(result, slab.supports[index]?.ref));
    } catch (error) {
      // A fault in a method must leave the design open, so that the edit behind it can be taken back.
      console.error(error);
      checkers.delete(slab.ref);
      return slab.supports.map(({ label }) => outOfScope(slab.label, label, message('scope.notComputable')));
    }
  }

  return (reading) => {
    checkers = new Map(reading.slabs.map(({ ref }) => [ref, checkers.get(ref) ?? new SlabChecker()]));
    return new SupportResults(
      new Map(reading.slabs.map((slab) => [slab.ref, { slab, results: check(reading, slab) }])),
    );
  };
}

function checkJoints(
  reading: DesignReading,
  entry: SlabEntry,
  checker: SlabChecker,
  withheld: Withheld<JointResult>,
): [Ref, JointResult][] {
  let reason = reasonNotToCheck(reading, entry);
  let results: JointResult[] = [];
  try {
    if (!reason && entry.slab) results = checker.checkJoints(entry.slab).toReversed();
  } catch (error) {
    console.error(error);
    reason = message('scope.notComputable');
  }
  const judge = heldUp(reading, entry.ref, withheld);
  return entry.joints.map(({ ref, label, joint, problems }) => [
    ref,
    judge(
      (joint && results.pop()) ?? jointOutOfScope(entry.label, label, reason ?? because('joint', problems)),
      ref,
    ),
  ]);
}

/** Likewise for the joints. An invalid joint is out of scope, and spares the rest of its slab. */
export function createJointChecker(): (reading: DesignReading) => ReadonlyMap<Ref, JointResult> {
  let checkers = new Map<Ref, SlabChecker>();
  const withheld: Withheld<JointResult> = new WeakMap();
  return (reading) => {
    checkers = new Map(reading.slabs.map(({ ref }) => [ref, checkers.get(ref) ?? new SlabChecker()]));
    return new Map(
      reading.slabs.flatMap((slab) =>
        checkJoints(reading, slab, checkers.get(slab.ref) ?? new SlabChecker(), withheld),
      ),
    );
  };
}

/** The check of a whole document. `problems` says in English what is invalid. */
export function checkReading(
  reading: DesignReading,
): DesignResult & { readonly problems: readonly string[] } {
  return {
    supports: createReadingChecker()(reading).values(),
    joints: [...createJointChecker()(reading).values()],
    problems: allProblems(reading).map(problemText),
  };
}
