// `npm start`: from a fresh clone to typings, a site and a server. Arguments go to `girdoc serve`.
import { setUp, step } from './steps.js';

const args = process.argv.slice(2);
const choice = args.includes('--builtin') ? ['--builtin'] : [];
const girdoc = (title, ...command) => step(title, process.execPath, ['dist/girdoc.js', ...command]);

setUp();
girdoc('Typings', 'types', ...choice);
girdoc('Site', 'site', ...choice);

// The server runs in this process, so that a signal that ends `npm start` ends it too.
console.error('\n▸ Server');
process.argv = [process.execPath, 'girdoc', 'serve', ...args];
await import('../dist/girdoc.js');
