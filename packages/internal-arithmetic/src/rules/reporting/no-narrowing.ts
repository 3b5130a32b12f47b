import { roundsItsFloats } from '../../fixes/arguments.js';
import { needsCast, signedLiteral } from '../../fixes/conversions.js';
import { wrappedIn } from '../../fixes/rewrite.js';
import { expectedType } from '../../types/expected.js';
import { mayBeNull, primitiveOf } from '../../types/expressions.js';
import { CAST, widensTo } from '../../types/primitives.js';
import { SITE_KINDS, valuesAt } from '../../types/sites.js';
import { defineRule } from '../rule.js';

export const noNarrowing = defineRule({
  description: 'Disallow a value that its variable, parameter or result cannot hold',
  messages: {
    lossy: 'Java refuses to go from {{from}} to {{to}} without a cast.',
    cast: 'Cast it with `{{cast}}`.',
  },
  suggests: true,
  kinds: SITE_KINDS,
  check(site, analysis, report) {
    for (const node of valuesAt(site)) {
      const from = primitiveOf(node, analysis);
      const expected = from && expectedType(node, analysis);
      if (!from || expected?.kind !== 'primitive' || expected.stored) continue;
      const to = expected.name;
      if (widensTo(from, to) || !needsCast(node, to, analysis)) continue;
      // `widening` mends a literal that has lost its `f`.
      if (to === 'float' && (signedLiteral(node) || roundsItsFloats(site, analysis))) continue;
      const cast = { ...wrappedIn(CAST[to], node), messageId: 'cast' as const, data: { cast: CAST[to] } };
      report({ node, messageId: 'lossy', data: { from, to }, suggestions: mayBeNull(node, analysis) ? [] : [cast] });
    }
  },
});
