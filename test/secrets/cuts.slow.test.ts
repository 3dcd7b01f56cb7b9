import { testEveryCut } from './cuts.ts';

testEveryCut({ compressed: true });
