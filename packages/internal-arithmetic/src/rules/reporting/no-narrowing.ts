import { roundsItsFloats } from '../../fixes/arguments.js';
import { needsCast } from '../../fixes/conversions.js';
import { wrappedIn } from '../../fixes/rewrite.js';
import { SITE_KINDS, valuesAt } from '../../syntax/sites.js';
import { signedLiteral } from '../../types/literals.js';
import { CAST, widensTo } from '../../types/primitives.js';
import { mayBeNull, primitiveOf } from '../../types/typing.js';
import { defineRule } from '../rule.js';

export const noNarrowing = defineRule({
  description: 'Disallow a value that its variable, parameter or result cannot hold',
  messages: {
    lossy: 'Java refuses to go from {{from}} to {{to}} without a cast.',
    cast: 'Cast it with `{{cast}}`.',
  },
  suggests: true,
  kinds: SITE_KINDS,
  check(site, typing, report) {
    for (const node of valuesAt(site)) {
      const from = primitiveOf(node, typing);
      const expected = from && typing.expectedType(node);
      if (!from || expected?.kind !== 'primitive' || expected.stored) continue;
      const to = expected.name;
      if (widensTo(from, to) || !needsCast(node, to, typing)) continue;
      // `widening` mends a literal that has lost its `f`.
      if (to === 'float' && (signedLiteral(node) || roundsItsFloats(site, typing))) continue;
      const cast = { ...wrappedIn(CAST[to], node), messageId: 'cast' as const, data: { cast: CAST[to] } };
      report({ node, messageId: 'lossy', data: { from, to }, suggestions: mayBeNull(node, typing) ? [] : [cast] });
    }
  },
});
