import path from 'node:path';
import type ts from 'typescript-classic';
import { readText } from '../text-file.ts';
import type { Compiler, Loaded, Overlays, Tsconfig } from '../workspace/compiler.ts';
import { loadClassicCompiler } from './instance.ts';
import { classicProject } from './project.ts';
import { bindProgram, parseFile } from './too-deep.ts';
import { ConfigRewrites } from '../tsconfig/rewrites.ts';
import { impliedOptions } from '../tsconfig/translate.ts';

export class ClassicCompiler implements Compiler {
  private readonly compiler = loadClassicCompiler();
  // TypeScript 5 does not know `types: ['*']`, which is its default.
  readonly rewrites = new ConfigRewrites((config) => {
    const { types, ...implied } = impliedOptions(config);
    return types && parseInt(this.compiler.version) >= 6 ? { types, ...implied } : implied;
  });
  private readonly configs = new Map<string, ts.ParsedCommandLine>();
  private readonly programs = new Map<string, { program: ts.Program; loaded: Loaded; isCurrent: boolean }>();
  /** By path, then by the options that affect parsing and binding. */
  private readonly trees = new Map<string, Map<string, ts.SourceFile>>();

  constructor(private readonly overlays: Overlays) {}

  private readonly readFile = (file: string): string | undefined =>
    this.overlays.get(file) ?? this.rewrites.texts.get(file) ?? readText(file);
  private readonly fileExists = (file: string): boolean =>
    this.overlays.has(file) || this.compiler.sys.fileExists(file);

  private parse(file: string): ts.ParsedCommandLine {
    let parsed = this.configs.get(file);
    if (!parsed) {
      const host = { ...this.compiler.sys, readFile: this.readFile, fileExists: this.fileExists };
      const json = this.compiler.readJsonConfigFile(file, this.readFile);
      parsed = this.compiler.parseJsonSourceFileConfigFileContent(
        json,
        host,
        path.dirname(file),
        undefined,
        file,
      );
      this.configs.set(file, parsed);
    }
    return parsed;
  }

  readConfig(file: string): Tsconfig {
    const parsed = this.parse(file);
    return {
      files: new Set(parsed.fileNames),
      references: parsed.projectReferences?.map((reference) => reference.path) ?? [],
      problems: this.compiler
        .getConfigFileParsingDiagnostics(parsed)
        .map(({ code, messageText, file: source }) => ({
          code,
          message: this.compiler.flattenDiagnosticMessageText(messageText, ' '),
          file: source?.fileName,
        })),
    };
  }

  load(config: string): Loaded {
    const previous = this.programs.get(config);
    if (previous?.isCurrent) return previous.loaded;
    const { fileNames, options, projectReferences } = this.parse(config);
    const host = this.hostFor(options);
    const program = this.compiler.createProgram({
      rootNames: fileNames,
      options,
      projectReferences,
      host,
      oldProgram: previous?.program,
    });
    try {
      bindProgram(this.compiler, program);
    } catch (error) {
      this.reset();
      throw error;
    }
    const extended = (options.configFile as ts.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? [];
    const loaded = {
      project: classicProject(this.compiler, program, path.dirname(config), this.overlays),
      configFiles: [config, ...extended],
    };
    this.programs.set(config, { program, loaded, isCurrent: true });
    return loaded;
  }

  private hostFor(options: ts.CompilerOptions): ts.CompilerHost {
    const { target, module, moduleResolution, moduleDetection, jsx, strict, alwaysStrict } = options;
    const flavour = JSON.stringify([
      target,
      module,
      moduleResolution,
      moduleDetection,
      jsx,
      strict,
      alwaysStrict,
      options.jsxImportSource,
    ]);
    return Object.assign(this.compiler.createCompilerHost(options, true), {
      readFile: this.readFile,
      fileExists: this.fileExists,
      // Referenced projects are read from their source, as in an editor, and need no build.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile: (file: string, language: ts.ScriptTarget | ts.CreateSourceFileOptions) => {
        const flavours = this.trees.get(file) ?? new Map<string, ts.SourceFile>();
        this.trees.set(file, flavours);
        const text = flavours.has(flavour) ? undefined : this.readFile(file);
        if (text !== undefined) flavours.set(flavour, parseFile(this.compiler, file, text, language));
        return flavours.get(flavour);
      },
    });
  }

  update(paths: readonly string[]): void {
    for (const each of paths) this.trees.delete(each);
    for (const entry of this.programs.values()) entry.isCurrent = false;
  }

  reset(): void {
    this.rewrites.clear();
    this.configs.clear();
    this.programs.clear();
    this.trees.clear();
  }

  close(): void {
    this.reset();
  }
}
