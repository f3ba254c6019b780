import { UserError } from '@stable-hooks/compiler';
import type { HeadStart } from '@stable-hooks/compiler';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../../package.json';
import { annotate } from './commands/annotate.ts';
import { baseline } from './commands/baseline.ts';
import { check } from './commands/check.ts';
import { explain } from './commands/explain.ts';
import { init } from './commands/init.ts';
import { lsp } from './commands/lsp.ts';
import { migrate } from './commands/migrate.ts';
import { FORMATS } from './formats/index.ts';
import type { Shard } from './targets.ts';
import { warn } from './terminal.ts';

function parseCount(text: string): number {
  if (!/^(-1|\d+)$/.test(text))
    throw new InvalidArgumentError('Expected a whole number, or -1 for no limit.');
  return text === '-1' ? Infinity : Number(text);
}

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index < 1 || index > count) throw new InvalidArgumentError('Expected a part and a total, such as 2/8.');
  return { index, count };
}

const program = new Command('stable-hooks').description(description).version(version).exitOverride();
program.configureOutput({
  outputError: (text) =>
    warn(
      text
        .trim()
        .replace(/^error: /, '')
        .replaceAll('\n', ' '),
    ),
});

function projectCommand(name: string, summary: string): Command {
  return program
    .command(name)
    .description(summary)
    .option('-p, --project <tsconfig>', 'use this tsconfig for every file')
    .addOption(
      new Option('--compiler <name>', 'use this compiler for every project').choices(['native', 'classic']),
    );
}

function defineCommands(headStart: HeadStart | undefined): void {
  projectCommand('check', 'report problems with hooks')
    .argument('[paths...]', 'files, folders or globs (default: the current folder)')
    .addOption(
      new Option('-f, --format <name>', 'output format').choices(Object.keys(FORMATS)).default('pretty'),
    )
    .option('--max-warnings <count>', 'warnings to allow before exiting with 1', parseCount, 0)
    .option('--shard <part/total>', 'check one part of the files, such as 2/8', parseShard)
    .option('--cache', 'reuse the last results if nothing that they depend on has changed')
    .option('--cache-location <folder>', 'where to keep them', 'node_modules/.cache/stable-hooks')
    .option('-w, --watch', 'check again whenever a file changes')
    .addOption(new Option('--fix', 'make the edits that cannot change behaviour').conflicts('watch'))
    .addOption(
      new Option('--fix-suggestions', "also apply each finding's first suggestion").conflicts('watch'),
    )
    .option('--report-unused-suppressions', 'report comments for our rules that silence nothing')
    .action((paths, options) => check(paths, { ...options, headStart }));

  projectCommand('init', "switch the project's linter over to stable-hooks")
    .option('--write', 'change the files, in place of showing a diff')
    .option('--narrow', 'also turn blanket suppressions into comments for single dependencies')
    .option('--baseline', "with --write, also record today's findings")
    .action(init);

  projectCommand('baseline', "record today's findings, so that only new ones are reported")
    .argument('[paths...]', 'files, folders or globs (default: the current folder)')
    .option('--prune', 'only remove the entries that are no longer needed')
    .option('--eslint', "also record what the project's ESLint config makes the rules report")
    .addOption(new Option('--force', 'overwrite a baseline that is damaged').conflicts('prune'))
    .action(baseline);

  projectCommand('explain', 'say why each value that a hook call captures is stable or not')
    .argument('<file:line[:column]>', 'where the call is')
    .action(explain);

  projectCommand('annotate', 'add the provable contracts of exported hooks as tags')
    .argument('[paths...]', 'files, folders or globs (default: the current folder)')
    .option('--write', 'change the files, in place of showing a diff')
    .addOption(new Option('--check', 'exit with 1 if a tag is missing').conflicts('write'))
    .action(annotate);

  projectCommand('migrate', "rewrite suppressions of React's rule, and convert other linters' lists of hooks")
    .argument('[paths...]', 'files, folders or globs (default: the current folder)')
    .option('--write', 'change the files, in place of showing a diff')
    .option('--narrow', 'replace suppressions with comments that name single dependencies')
    .action(migrate);

  projectCommand('lsp', 'start the language server')
    .option('--stdio', 'talk over standard input and output, which is the default')
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action(lsp);
}

export function main(headStart: HeadStart | undefined): void {
  defineCommands(headStart);
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    warn(`The output cannot be written: ${error.message}`);
    process.exit(2);
  });

  program.parseAsync().catch((error: unknown) => {
    if (error instanceof UserError) warn(error.message);
    else if (!(error instanceof CommanderError)) console.error(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  });
}
