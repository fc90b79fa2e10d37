import { checkJoint, coreMessages, parseDesign, SlabChecker } from '@punchline/core';
import { expect, test } from 'vitest';
import { jointWith, loaded, SLAB_LINKS, slabWith } from './helpers/joints';
import { expectExplained } from './helpers/tex';

const TRACED_JOINTS = [
  loaded(300, 100),
  { ...loaded(100, 50), to: [700, 0] },
  { ...loaded(100, 0, { normal: 80 }), surface: 'rough', angle: 70, to: [1000, 0] },
  { ...loaded(100, 0, { normal: -80 }), surface: 'smooth' },
  { ...loaded(0, 100), links: true },
  { ...loaded(50, 280), links: true, slabLinks: { ...SLAB_LINKS, cotTheta: 2 } },
  { ...loaded(100, 100), to: [400, 0] },
].map(jointWith);

test('every step of a joint recomputes from its shown numbers', () => {
  const results = TRACED_JOINTS.map((joint) => checkJoint(slabWith(), joint, { trace: true }));
  results.forEach(expectExplained);
  const reached = results.flatMap(({ trace }) => trace.flatMap(({ steps }) => steps.map(({ id }) => id)));
  expect(new Set(reached)).toEqual(new Set(Object.keys(coreMessages.en.joint.step)));
});

test('a repeated id and a mistyped field are refused by name', () => {
  const problems = (...joints) =>
    parseDesign({ format: 'punchline/1', name: '', slabs: [slabWith({}, { joints })] }).problems;
  expect(problems(jointWith(), jointWith({ id: 'K' }))).toBeUndefined();
  expect(problems(jointWith(), jointWith())).toMatchObject([{ path: 'slabs[0].joints[1].id' }]);
  expect(JSON.stringify(problems(jointWith({ cantilver: true })))).toContain('cantilver');
});

test('the incremental checker keeps what is unchanged and follows the joint and the slab', () => {
  const checker = new SlabChecker();
  const slab = slabWith({}, { joints: [jointWith(), jointWith({ id: 'K' })] });
  const first = checker.checkJoints(slab);
  expect(checker.checkJoints({ ...slab })).toBe(first);

  const edited = { ...slab, joints: [slab.joints[0], jointWith({ id: 'K', ...loaded(600, 0) })] };
  const [kept, changed] = checker.checkJoints(edited);
  expect(kept).toBe(first[0]);
  expect(changed.status).toBe('fail');

  const stronger = { ...edited, properties: { ...slab.properties, fck: 30 } };
  checker.check(stronger);
  expect(checker.checkJoints(stronger)[1].status).toBe('pass');
  expect(checker.checkJoints({ ...stronger, code: 'mc2010' })[0].status).toBe('out-of-scope');
  expect(checker.checkJoints({ ...stronger, joints: undefined })).toEqual([]);
});
