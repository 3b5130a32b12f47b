import { expect, onTestFinished, test } from 'vitest';
import { jdkFrom } from '../../packages/internal-jdk/test/jdk.js';
import { Project } from './project.js';
import { runTrial } from './trial.js';

const jdk = jdkFrom(25);

function trial(count, isOn) {
  const project = new Project();
  onTestFinished(() => project.remove());
  return runTrial(project, count, 'sample', jdk, { isOn });
}

test.skipIf(!jdk)('200 random methods compile and agree with the JVM after --fix', async () => {
  expect(await trial(200)).toEqual({ agreed: 200, problems: [] });
});

test.skipIf(!jdk)('the trial notices a rule that is off', async () => {
  const { agreed } = await trial(20, (rule) => rule !== 'number-to-string');
  expect(agreed).toBeLessThan(20);
});
