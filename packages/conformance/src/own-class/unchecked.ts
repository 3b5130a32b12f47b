// What a whole run leaves unchecked, beyond what each member's own cases do.
import { type Distrusted, inWords } from '@java-numerics/internal-explorer';
import { isInstanceField, parseOperation } from '@java-numerics/internal-jdk/calls';
import { matchesFilters } from '../check/select.js';
import type { LeftOut } from '../report/report.js';
import type { Exploration } from './open.js';

interface Unchecked {
  leftOut: LeftOut[];
  notes: string[];
}

const MAX_NAMED = 10;

/** A protected or package-private method is checked through the public members that reach it, if there are any. */
async function addHiddenMethods(
  { leftOut, notes }: Unchecked,
  { explorer }: Exploration,
  filters: string[],
): Promise<void> {
  const methods = (await explorer.ask('hidden', {})).methods.filter((it) => matchesFilters(it, filters));
  for (const { signature } of methods.filter(({ isReached }) => !isReached)) {
    leftOut.push({
      signature,
      reason: 'it is not public, and no public member calls it. Make it public to have it checked',
    });
  }
  const reached = methods.filter(({ isReached }) => isReached).map(({ signature }) => signature);
  if (reached.length === 0) return;
  const others = reached.length > MAX_NAMED ? `, and ${reached.length - MAX_NAMED} more` : '';
  const names = reached.slice(0, MAX_NAMED).join(', ') + others;
  notes.push(`These methods are not public, and are checked only through the members that call them: ${names}`);
}

/** A member that differs from run to run is also kept out of the cases of others. One that is checked has its own line. */
function addDistrusted({ leftOut, notes }: Unchecked, { members }: Exploration, distrusted: Distrusted[]): void {
  for (const { signature, reason } of distrusted) {
    if (reason.code === 'random') {
      notes.push(`The sequences in which ${signature} draws random numbers were dropped, and the others were kept.`);
    } else if (isInstanceField(parseOperation(signature))) {
      leftOut.push({ signature, reason: inWords(reason) });
    } else if (!members.some((member) => member.signature === signature)) {
      notes.push(`Some cases do without ${signature}, since ${inWords(reason)}.`);
    }
  }
}

export async function uncheckedIn(exploration: Exploration, filters: string[] = []): Promise<Unchecked> {
  const unchecked: Unchecked = { leftOut: [], notes: [] };
  await addHiddenMethods(unchecked, exploration, filters);
  addDistrusted(unchecked, exploration, (await exploration.explorer.ask('distrusted', {})).members);
  return unchecked;
}
