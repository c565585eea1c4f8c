import './legacy.cjs';
