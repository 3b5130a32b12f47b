import '../sweep/strict-checksums.js';
import './math.js';
import './numeric-values.js';
import './text-from-codes.js';
