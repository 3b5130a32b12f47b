import './math.js';
import './numeric-values.js';
