import { checkDesign, type Locale, LOCALES } from '@punchline/core';
import { type Command, Option } from 'commander';
import { readDesign } from './read-design';
import { printable, UnusableInput } from './terminal';
import { isSameFile, write } from './write-file';

interface Options {
  readonly out: string;
  readonly lang: Locale;
  readonly short?: boolean;
  readonly author?: string;
}

function showProgress(done: number, total: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(done < total ? `\r${Math.floor((100 * done) / total)} %` : '\r    \r');
}

async function report(file: string, { out, lang, short, author }: Options): Promise<void> {
  const design = await readDesign(file);
  if (await isSameFile(file, out))
    throw new UnusableInput(printable(`${out}: The report would overwrite the design file.`));
  const result = checkDesign(design, { trace: true });
  const { renderReport } = await import('@punchline/report');
  const options = { locale: lang, form: short ? 'short' : 'full', onProgress: showProgress } as const;
  await write(out, await renderReport({ design, result, author }, options));

  const checked = [...result.supports, ...result.joints];
  const open = checked.filter(({ status }) => status !== 'pass').length;
  if (checked.length === 0) console.error('The design holds nothing to check.');
  if (open > 0)
    console.error(`The design does not pass: ${open} of ${checked.length} fail or are out of scope.`);
}

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description(
      'write the calculation report as PDF, marked as a draft; it says so when the design does not pass',
    )
    .argument('<file>', 'the design file, or - for standard input')
    .requiredOption('--out <pdf>', 'the file to write, or - for standard output')
    .addOption(new Option('--lang <language>', "the report's language").choices(LOCALES).default('en'))
    .option('--short', 'leave out the formulas, the table of layout rules and the chart')
    .option('--author <name>', 'the author for the title block')
    .action(report);
}
