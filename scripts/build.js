// Builds every package, or the one named. tsdown's own command would greet Node 20 with a warning.
import { build } from 'tsdown';

await build({ filter: process.argv[2], logLevel: 'error' });
