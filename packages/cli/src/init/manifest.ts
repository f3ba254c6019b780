// The project's package.json, and the script in it that runs `check`.
import { readText, UserError } from '@stable-hooks/compiler';
import { ConfigText, memberOf } from './config-text.ts';
import { emptyPlan } from './plan.ts';
import type { Plan } from './plan.ts';

const CHECK = 'stable-hooks check';

export interface Manifest {
  readonly path: string;
  readonly config: ConfigText;
  readonly scripts: readonly string[];
  readonly hasEslintConfig: boolean;
}

export function readManifest(root: string): Manifest {
  const path = `${root}/package.json`;
  if (readText(path) === undefined)
    throw new UserError('There is no package.json here. Run init at the root of your project.');
  const config = ConfigText.ofJson(path);
  const scripts = memberOf(config.root, 'scripts')?.members.map(({ value }) => value.text ?? '') ?? [];
  return { path, config, scripts, hasEslintConfig: memberOf(config.root, 'eslintConfig') !== undefined };
}

export function planLintScript({ config, scripts }: Manifest): Plan {
  const plan = emptyPlan();
  if (scripts.some((script) => script.includes(CHECK))) return plan;
  const lint = memberOf(memberOf(config.root, 'scripts'), 'lint')?.text?.trim();
  // It goes first, since `npm run lint -- --fix` hands its arguments to the last command.
  config.set(config.root, ['scripts', 'lint'], config.quote(lint ? `${CHECK} && ${lint}` : CHECK));
  config.addTo(plan, [`"scripts": { "lint": "${CHECK}" }`]);
  return plan;
}
