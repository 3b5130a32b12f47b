import { afterAll, expect, test } from 'vitest';
import { jdkFrom } from '../../packages/conformance/test/jdk.js';
import { Project } from './project.js';
import { runTrial } from './trial.js';

const jdk = jdkFrom(25);
const project = new Project();
afterAll(() => project.remove());

test.skipIf(!jdk)('200 random methods compile and agree with the JVM after --fix, as few do before', async () => {
  const { agreedBefore, agreed, problems } = await runTrial(project, 200, 'sample', jdk);
  expect(problems).toEqual([]);
  expect(agreed).toBe(200);
  expect(agreedBefore).toBeLessThan(50);
});
