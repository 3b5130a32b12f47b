import { ToolError } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';

/** Runs a tool, and ends it with a plain message if its input or its JDK is at fault. */
export async function reportingInputErrors(run: () => Promise<void>): Promise<void> {
  try {
    await run();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error instanceof ToolError) console.error(error.output);
    console.error(`error: ${error.message}`);
    process.exit(1);
  }
}
