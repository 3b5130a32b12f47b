// Formats the modules with Prettier, as the project around the output folder would.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { InputError, messageOf } from '@java-numerics/internal-jdk/input-error';
import type * as Prettier from 'prettier';

const WITHOUT_SETTINGS: Prettier.Options = { singleQuote: true, printWidth: 120 };
/** Settings that would leave a module unformatted, or parse it as something else. */
const FIXED: Prettier.Options = { parser: 'typescript', requirePragma: false, rangeStart: 0, rangeEnd: Infinity };
const SAMPLE = 'export class Sample { half(value: number): number { return value / 2; } }';

function firstLineOf(error: unknown): string {
  return messageOf(error).split('\n')[0];
}

/** Left to itself, Prettier looks for a plugin in the working folder, and the output would depend on that. */
function pluginSeenFrom(path: string, plugin: string): string {
  try {
    return createRequire(path).resolve(plugin);
  } catch {
    return plugin;
  }
}

export class Formatter {
  /** What the user should know about the formatting. */
  readonly notes: string[] = [];
  private usesPlugins = true;

  private constructor(
    private readonly prettier: typeof Prettier,
    private readonly out: string,
  ) {}

  /** Loads Prettier with its parser, and throws an `InputError` if the project's settings are broken. */
  static async load(out: string): Promise<Formatter> {
    const formatter = new Formatter(await import('prettier'), out);
    await formatter.format('index.ts', SAMPLE);
    return formatter;
  }

  async format(name: string, text: string): Promise<string> {
    const path = resolve(this.out, name);
    const { plugins = [], ...options } = await this.optionsFor(path);
    if (this.usesPlugins && plugins.length > 0) {
      try {
        return await this.prettier.format(text, { ...options, plugins });
      } catch (error) {
        this.usesPlugins = false;
        this.notes.push(`Prettier ran without the project's plugins, since they failed: ${firstLineOf(error)}`);
      }
    }
    try {
      return await this.prettier.format(text, options);
    } catch (error) {
      if (error instanceof RangeError) throw error;
      await this.prettier.format(SAMPLE, options).catch((cause: unknown) => this.refuseSettings(path, cause));
      throw new InputError(
        `the translation ${name} cannot be formatted, which is a fault of java-translate: ${firstLineOf(error)}`,
      );
    }
  }

  private async optionsFor(path: string): Promise<Prettier.Options> {
    const settings = await this.prettier
      .resolveConfig(path, { editorconfig: true })
      .catch((error: unknown) => this.refuseSettings(path, error));
    // An `.editorconfig` may say nothing of TypeScript. An empty `.prettierrc` does choose Prettier's defaults.
    const hasSettings =
      Object.keys(settings ?? {}).length > 0 || (await this.prettier.resolveConfigFile(path)) !== null;
    const plugins = settings?.plugins?.map((it) => (typeof it === 'string' ? pluginSeenFrom(path, it) : it));
    return { ...(hasSettings ? settings : WITHOUT_SETTINGS), ...FIXED, plugins, filepath: path };
  }

  private async refuseSettings(path: string, error: unknown): Promise<never> {
    const file = await this.prettier.resolveConfigFile(path).catch(() => null);
    const cause = messageOf(error).split('\n').slice(0, 2).join(' ').trim();
    throw new InputError(
      `Prettier cannot use the settings ${file === null ? `for ${this.out}` : `in ${file}`}: ${cause}`,
    );
  }
}
