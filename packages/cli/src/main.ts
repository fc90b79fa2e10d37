import { Command, CommanderError } from 'commander';
import { check } from './check';
import { addExportCommand } from './export';
import { addImportCommand } from './import';
import { addDesignCommand } from './design';
import { quantities } from './quantities';
import { addReportCommand } from './report';
import { EXIT, print, UnusableInput } from './terminal';

/** The commands that need the server, which this package does not import. */
export interface Commands {
  serve(): Promise<void>;
  backup(file: string): Promise<string>;
  restore(file: string): Promise<string>;
  resetLinkFor(email: string): Promise<string>;
}

/** Runs the command line on the arguments after `punchline`, and gives the exit status. */
export async function run(argv: readonly string[], commands?: Commands): Promise<number> {
  let status: number = EXIT.ok;
  const program = new Command('punchline')
    .description('Design and check punching-shear reinforcement.')
    .showHelpAfterError('Run "punchline --help" for the commands.')
    .exitOverride();

  if (commands) {
    program
      .command('serve')
      .description('start the app; set by PORT, HOST, PUNCHLINE_DATA_DIR and DATABASE_URL')
      .action(() => commands.serve());
    program
      .command('backup')
      .description('write the whole database to a new file; the server may be running')
      .argument('<file>', 'the backup to write')
      .action(async (file: string) => print(await commands.backup(file)));
    program
      .command('restore')
      .description('fill a new data folder or an empty database from a backup')
      .argument('<file>', 'the backup to read')
      .action(async (file: string) => print(await commands.restore(file)));
    program
      .command('reset-password')
      .description("print a link that sets an account's password; it works once, for an hour")
      .argument('<email>', "the account's address")
      .action(async (email: string) => print(await commands.resetLinkFor(email)));
  }
  program
    .command('check')
    .description('check a design file; exits with 0 if all passes, 1 if not, 2 for unusable input')
    .argument('<file>', 'the design file, or - for standard input')
    .option('--json', 'print the result as JSON')
    .action(async (file: string, options: { json?: boolean }) => {
      status = await check(file, options);
    });
  addDesignCommand(program, (exit) => (status = exit));
  addReportCommand(program);
  program
    .command('quantities')
    .description('print the bill of quantities; it says so when the design does not pass')
    .argument('<file>', 'the design file, or - for standard input')
    .option('--json', 'print the bill as JSON')
    .action(async (file: string, options: { json?: boolean }) => {
      status = await quantities(file, options);
    });

  addImportCommand(program, (code) => (status = code));
  addExportCommand(program);

  // A reader such as `head` may close the pipe early. The exit status still tells the verdict.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await program.parseAsync(argv, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.unusable;
    if (!(error instanceof UnusableInput)) throw error;
    console.error(error.message);
    return EXIT.unusable;
  }
}
