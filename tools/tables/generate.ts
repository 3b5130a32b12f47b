import '../sweep/strict-checksums.js';
import './character-properties.js';
import './math.js';
import './numeric-values.js';
import './text-from-codes.js';
