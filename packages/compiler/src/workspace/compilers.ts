// Chooses the compiler for each tsconfig: the native one, unless it would lose something.
import { ClassicCompiler } from '../classic/compiler.ts';
import { CompilerCrash, UserError } from '../errors.ts';
import { parseJson } from '../json.ts';
import { findNativeBinary, PLATFORM } from '../native/binary.ts';
import { NativeCompiler } from '../native/compiler.ts';
import type { HeadStart } from '../native/head-start.ts';
import { relativePath } from '../paths.ts';
import { readText } from '../text-file.ts';
import type { Compiler, ConfigProblem, Loaded, Overlays, Tsconfig } from './compiler.ts';

export interface CompilerChoice {
  readonly cwd: string;
  /** By default the native one, where it can serve. */
  readonly compiler?: 'native' | 'classic';
  /** Keeps what `refresh` needs. A single run can do without. */
  readonly isLongLived?: boolean;
  readonly headStart?: HeadStart;
  /** Told, once for each cause, why the classic compiler stands in. */
  notify?(message: string): void;
}

/** A config with no files is not broken. */
const NO_INPUTS = new Set([18002, 18003]);
const faultIn = ({ problems }: Tsconfig): ConfigProblem | undefined =>
  problems.find(({ code }) => !NO_INPUTS.has(code));

export class Compilers {
  private native?: NativeCompiler;
  private headStart?: HeadStart;
  private classic?: ClassicCompiler;
  private readonly needsClassic = new Set<string>();
  private readonly wellFormed = new Set<string>();
  private readonly said = new Set<string>();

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
    if (this.choice.compiler !== 'classic' && !this.needsClassic.has(config)) {
      this.native ??= this.startNative();
      if (this.native) return this.native;
      this.fallBack(config, `no native TypeScript compiler is installed for ${PLATFORM}`);
    }
    return (this.classic ??= new ClassicCompiler(this.overlays));
  }

  private startNative(): NativeCompiler | undefined {
    const { cwd, isLongLived = false } = this.choice;
    const { headStart } = this;
    this.headStart = undefined;
    const binary = findNativeBinary();
    return binary ? new NativeCompiler(binary, cwd, this.overlays, isLongLived, headStart) : undefined;
  }

  private fallBack(config: string, cause: string, topic = cause): void {
    if (this.choice.compiler === 'native') throw new UserError(`Cannot use the native compiler: ${cause}.`);
    this.needsClassic.add(config);
    if (!this.said.has(topic)) this.choice.notify?.(`Using the slower classic compiler, because ${cause}.`);
    this.said.add(topic);
  }

  private nameOf(file: string): string {
    return relativePath(this.choice.cwd, file);
  }

  /** The native compiler reads a broken config as far as it goes, and says nothing. */
  private checkSyntax(config: string): void {
    if (this.wellFormed.has(config) || this.overlays.has(config)) return;
    const text = readText(config);
    if (text === undefined) throw new UserError(`${this.nameOf(config)} cannot be read.`);
    parseJson(this.nameOf(config), text, true);
    this.wellFormed.add(config);
  }

  readConfig(config: string): Tsconfig {
    this.checkSyntax(config);
    const compiler = this.compilerFor(config);
    let parsed = compiler.readConfig(config);
    const nativeFault = compiler === this.native ? faultIn(parsed) : undefined;
    if (nativeFault) parsed = (this.classic ??= new ClassicCompiler(this.overlays)).readConfig(config);
    const fault = faultIn(parsed);
    if (fault) throw new UserError(`${this.nameOf(fault.file ?? config)}: ${fault.message}`);
    if (nativeFault)
      this.fallBack(
        config,
        `TypeScript 7 rejects ${this.nameOf(config)}: ${nativeFault.message.replace(/\.$/, '')}`,
        'config',
      );
    return parsed;
  }

  /** `origin` is the real config behind one that exists only in memory. */
  load(config: string, origin = config): Loaded {
    if (this.needsClassic.has(origin)) this.needsClassic.add(config);
    const loaded = this.compilerFor(config).load(config);
    for (const each of loaded.configFiles) this.checkSyntax(each);
    if (!loaded.unsupported) return loaded;
    this.fallBack(
      config,
      `${this.nameOf(origin)} sets '${loaded.unsupported}', which TypeScript 7 ignores`,
      'config',
    );
    return this.compilerFor(config).load(config);
  }

  reset(): void {
    this.needsClassic.clear();
    this.wellFormed.clear();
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
