import { installMissing } from './install.js';
import { serve } from './serve.js';

await installMissing();
await serve({ dev: true });
