// Chooses the compiler for each tsconfig: the native one, unless it would lose something.
import path from 'node:path';
import { ClassicCompiler } from '../classic/compiler.ts';
import { CompilerCrash, UserError } from '../errors.ts';
import { findNativeBinary, PLATFORM } from '../native/binary.ts';
import { NativeCompiler } from '../native/compiler.ts';
import type { HeadStart } from '../native/head-start.ts';
import { foldersFrom, relativePath } from '../paths.ts';
import { statOf } from '../stamps.ts';
import { chainOf, readConfigChain } from '../tsconfig/read.ts';
import type { ConfigFault } from '../tsconfig/read.ts';
import { untranslatableIn } from '../tsconfig/translate.ts';
import type { Compiler, ConfigProblem, Loaded, Overlays, Tsconfig } from './compiler.ts';

export interface CompilerChoice {
  readonly cwd: string;
  /** By default the native one, where it can serve. */
  readonly compiler?: 'native' | 'classic';
  /** Keeps what `refresh` needs. A single run can do without. */
  readonly isLongLived?: boolean;
  readonly headStart?: HeadStart;
  /** One tsconfig for every file, in place of the nearest. A fault in it is an error. */
  readonly project?: string;
  /** Told, once for each cause, of a broken tsconfig and of why the classic compiler stands in. */
  notify?(message: string): void;
}

/** A config with no files is not broken. */
const NO_INPUTS = new Set([18002, 18003]);
/** Options of TypeScript 5 that 7 no longer knows, and that have no bearing on imports. */
const RETIRED_OPTION =
  /'(charset|importsNotUsedAsValues|keyofStringsOnly|noImplicitUseStrict|noStrictGenericChecks|out|preserveValueImports|suppress\w+Errors|--target)'/;

const isFault = ({ code, message }: ConfigProblem): boolean =>
  !NO_INPUTS.has(code) && !RETIRED_OPTION.test(message);

function usesPlugAndPlay(config: string): boolean {
  const has = (folder: string, name: string): boolean => statOf(path.join(folder, name)) !== undefined;
  const root = foldersFrom(path.dirname(config)).find((folder) =>
    ['.pnp.cjs', '.pnp.js', 'node_modules/react'].some((name) => has(folder, name)),
  );
  return root !== undefined && !has(root, 'node_modules/react');
}

export class Compilers {
  private native?: NativeCompiler;
  private whyNoNative?: string;
  private headStart?: HeadStart;
  private classic?: ClassicCompiler;
  private readonly chosen = new Map<string, Compiler>();
  private readonly faults = new Map<string, ConfigFault | undefined>();
  private readonly said = new Set<string>();
  private readonly saidOf = new Map<string, Set<string>>();

  constructor(
    private readonly choice: CompilerChoice,
    private readonly overlays: Overlays,
  ) {
    this.headStart = choice.headStart;
  }

  get running(): Compiler[] {
    return [this.native, this.classic].filter((each) => each !== undefined);
  }

  private compilerFor(config: string): Compiler {
    let compiler = this.chosen.get(config);
    if (!compiler) this.chosen.set(config, (compiler = this.choose(config)));
    return compiler;
  }

  private choose(config: string): Compiler {
    if (this.choice.compiler !== 'classic') {
      const obstacle = this.obstacleToNative(config) ?? this.startNative();
      if (obstacle === undefined) return this.native!;
      if (this.choice.compiler === 'native')
        throw new UserError(`Cannot use the native compiler: ${obstacle}.`);
      this.say(config, `Using the slower classic compiler, because ${obstacle}.`);
    }
    return (this.classic ??= new ClassicCompiler(this.overlays));
  }

  private obstacleToNative(config: string): string | undefined {
    if (usesPlugAndPlay(config)) {
      const cause = "the native one finds no package under Yarn Plug'n'Play";
      return process.versions.pnp ? cause : `${cause}. Run this through yarn, or no package is found at all`;
    }
    const option = this.overlays.has(config) ? undefined : untranslatableIn(readConfigChain(config));
    return option && `${this.nameOf(config)} sets '${option}', which TypeScript 7 ignores`;
  }

  /** Answers with the cause if it does not start. */
  private startNative(): string | undefined {
    if (this.native || this.whyNoNative) return this.whyNoNative;
    const { cwd, isLongLived = false } = this.choice;
    const { headStart } = this;
    this.headStart = undefined;
    const binary = findNativeBinary();
    if (!binary) return (this.whyNoNative = `no native TypeScript compiler is installed for ${PLATFORM}`);
    try {
      this.native = new NativeCompiler(binary, cwd, this.overlays, isLongLived, headStart);
    } catch {
      this.whyNoNative = `the native TypeScript compiler for ${PLATFORM} did not start`;
    }
    return this.whyNoNative;
  }

  private say(config: string, message: string): void {
    this.saidOf.set(config, (this.saidOf.get(config) ?? new Set<string>()).add(message));
    if (!this.said.has(message)) this.choice.notify?.(message);
    this.said.add(message);
  }

  /** Also what was not repeated, having been said of another config. */
  noticesOf(config: string): string[] {
    return [...(this.saidOf.get(config) ?? [])];
  }

  private nameOf(file: string): string {
    return relativePath(this.choice.cwd, file);
  }

  readConfig(config: string): Tsconfig {
    const compiler = this.compilerFor(config);
    const written = compiler.rewrites.add(config);
    const parsed = compiler.readConfig(config);
    const problem = parsed.problems.find(isFault);
    const fault =
      chainOf(written).find((each) => each.fault)?.fault ??
      (problem && { file: problem.file ?? config, text: `: ${problem.message.replace(/\.$/, '')}` });
    if (fault && config === this.choice.project)
      throw new UserError(`${this.nameOf(fault.file)}${fault.text}.`);
    this.faults.set(config, fault);
    return parsed;
  }

  /** The files that decide what a config means, and the places where one that is missing would be. */
  filesBehind(config: string): string[] {
    return chainOf(this.compilerFor(config).rewrites.add(config)).flatMap((each) => [
      each.path,
      ...each.missing,
    ]);
  }

  /** `origin` is the real config behind one that exists only in memory. */
  load(config: string, origin = config): Loaded {
    const fault = this.faults.get(origin);
    if (fault) {
      const advice = 'It is used as far as it can be read, so imports may be lost and more may be reported';
      this.say(origin, `${this.nameOf(fault.file)}${fault.text}. ${advice}.`);
    }
    return this.compilerFor(origin).load(config);
  }

  reset(): void {
    this.chosen.clear();
    this.faults.clear();
    for (const compiler of this.running) compiler.reset();
  }

  /** The error to throw in place of one that the native compiler's death caused. The next use starts another. */
  diagnose(error: unknown): unknown {
    if (error instanceof UserError || !this.native || this.native.isAlive()) return error;
    this.native.close();
    this.native = undefined;
    return new CompilerCrash(
      'The native TypeScript compiler stopped unexpectedly. Try again, or use --compiler classic.',
    );
  }
}
