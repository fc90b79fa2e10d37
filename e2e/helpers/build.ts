import { buildAll } from '../../scripts/build.js';
import { findBrowser } from './browser';

/** Both are done here once, because the workers would get in each other's way. */
export default async function setUp() {
  await buildAll();
  await findBrowser();
}
