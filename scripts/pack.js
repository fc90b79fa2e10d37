// npm's `prepare`: a package carries its build, because Next cannot build under node_modules.
import { buildAll } from './build.js';
import { installMissing } from './install.js';

await installMissing();
await buildAll();
