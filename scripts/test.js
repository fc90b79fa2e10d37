import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import './prepare.js';
import { runTool } from './run.js';

const reports = mkdtempSync(path.join(tmpdir(), 'punchline-reports-'));
const report = path.join(reports, 'report.json');
const total = { passed: 0, failed: 0 };

/** A runner that fails outside any test, as on a syntax error, counts as one failure. */
async function runSuite(tool, args, count) {
  rmSync(report, { force: true });
  let counts = { passed: 0, failed: 0 };
  const options = { stdio: 'inherit', env: { PLAYWRIGHT_JSON_OUTPUT_FILE: report } };
  const [run] = await Promise.allSettled([runTool(tool, args, options)]);
  try {
    counts = count(JSON.parse(readFileSync(report, 'utf8')));
  } catch {
    console.error(`${tool} wrote no report.`);
  }
  total.passed += counts.passed;
  total.failed +=
    run.status === 'fulfilled' && counts.passed > 0 ? counts.failed : Math.max(1, counts.failed);
}

await runSuite(
  'vitest',
  ['run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`],
  (json) => ({
    passed: json.numPassedTests,
    failed: json.numFailedTests,
  }),
);
await runSuite('@playwright/test', ['test', '--forbid-only', '--reporter=list,json'], ({ stats }) => ({
  passed: stats.expected,
  failed: stats.unexpected + stats.flaky,
}));
rmSync(reports, { recursive: true });

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
