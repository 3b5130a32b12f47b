import { DecimalFormat, format, Locale, NumberFormat } from '@java-numerics/java-text';
import { type Contest, each } from './contest.js';
import { numbers } from './data.js';

/** Reading a character makes the engine finish a string that it had only linked together. */
export function formatContests(): Contest[] {
  // A tenth of these are ties.
  const prices = numbers(
    'prices to format',
    (random) => random.between(1, random.pick([99_999, 99_999_999])) / 1000,
    4000,
  );
  const againstIntl = (work: string, ours: DecimalFormat, peer: Intl.NumberFormat): Contest => ({
    work,
    peer: 'a reused Intl.NumberFormat',
    target: 0.4,
    ours: each(prices, 'ours.format(item).charCodeAt(0)', { ours }),
    peers: [each(prices, 'peer.format(item).charCodeAt(0)', { peer })],
  });
  const twoPlaces = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  return [
    {
      work: "format('%.2f', x)",
      peer: 'toFixed(2)',
      target: 1.5,
      headline: true,
      ours: each(prices, "format('%.2f', item).charCodeAt(0)", { format }),
      peers: [each(prices, 'item.toFixed(2).charCodeAt(0)')],
    },
    {
      ...againstIntl(
        'DecimalFormat #,##0.00',
        new DecimalFormat('#,##0.00'),
        new Intl.NumberFormat('en-US', twoPlaces),
      ),
      headline: true,
    },
    againstIntl(
      'currency format, de-DE',
      NumberFormat.getCurrencyInstance(Locale.GERMANY),
      new Intl.NumberFormat('de-DE', { style: 'currency', currency: 'EUR' }),
    ),
  ];
}
