import type { Settings } from './settings.js';

/** Settings, with the texts that printing and parsing need worked out once. */
export interface Layout {
  readonly settings: Settings;
  /** Positive, then negative. */
  readonly prefixes: readonly [string, string];
  readonly suffixes: readonly [string, string];
  readonly decimal: string;
  readonly grouping: string;
  /** 0 where there is no grouping. */
  readonly groupSize: number;
}

export function layoutOf(settings: Settings): Layout {
  const { symbols, texts, isMoney } = settings;
  return {
    settings,
    prefixes: [texts.positivePrefix, texts.negativePrefix],
    suffixes: [texts.positiveSuffix, texts.negativeSuffix],
    decimal: isMoney ? symbols.monetaryDecimal : symbols.decimal,
    grouping: isMoney ? symbols.monetaryGrouping : symbols.grouping,
    groupSize: settings.isGrouped ? settings.groupSize : 0,
  };
}
