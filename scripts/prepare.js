import { generateDatabaseClient } from './build.js';
import { installMissing } from './install.js';

await installMissing();
await generateDatabaseClient();
