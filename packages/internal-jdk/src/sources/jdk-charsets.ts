// Decoding by the JDK's charsets, so that a name means what it means to javac. Node knows fewer, and by other names:
// it has no Cp850 or MS932, and takes ISO-8859-1 and US-ASCII for Windows-1252.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../cache.js';
import { excerpt } from '../calls/text.js';
import { javaEnvironment } from '../environment.js';
import { type Jdk, jdkTool } from '../find-jdk.js';
import { InputError } from '../input-error.js';
import { compileJavaSide } from '../java-side.js';

export interface Decoded {
  /** The text, with U+FFFD for the bytes that are not valid. */
  text: string;
  /** The text before the first of those, if there are any. */
  validStart?: string;
}

const UNKNOWN_CHARSET = 3;

/** Takes a file on each line, in Base64. Answers with the index of the first fault or -1, and the text likewise. */
const DECODER = `
import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.Base64;

public class Decoder {
  public static void main(String[] args) throws IOException {
    Charset charset = charsetNamed(args[0]);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      byte[] bytes = Base64.getDecoder().decode(line);
      String text = new String(bytes, charset);
      CharBuffer valid = CharBuffer.allocate(text.length() + 1);
      boolean hasFault = charset.newDecoder().decode(ByteBuffer.wrap(bytes), valid, true).isError();
      String encoded = Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
      System.out.println((hasFault ? valid.position() : -1) + " " + encoded);
    }
  }

  private static Charset charsetNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      System.exit(${UNKNOWN_CHARSET});
      throw unknown;
    }
  }
}
`;

function compileDecoder(jdk: Jdk): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'Decoder.java'), DECODER);
  return compileJavaSide(jdk, { folder, classNames: ['Decoder'] });
}

function parseAnswer(line: string): Decoded {
  const [faultAt, encoded] = line.split(' ');
  const text = Buffer.from(encoded, 'base64').toString('utf8');
  return { text, validStart: Number(faultAt) < 0 ? undefined : text.slice(0, Number(faultAt)) };
}

/** Decodes the contents of some files. Throws an `InputError` if the JDK does not know the encoding. */
export function decodeWithJdk(jdk: Jdk, encoding: string, contents: Buffer[]): Decoded[] {
  const args = ['-XX:TieredStopAtLevel=1', '-XX:+DisplayVMOutputToStderr', '-cp', compileDecoder(jdk)];
  const { status, error, stdout, stderr } = spawnSync(jdkTool(jdk.home, 'java'), [...args, 'Decoder', encoding], {
    input: contents.map((bytes) => `${bytes.toString('base64')}\n`).join(''),
    encoding: 'utf8',
    env: javaEnvironment(),
    maxBuffer: Infinity,
  });
  if (status === UNKNOWN_CHARSET) {
    throw new InputError(
      `JDK ${jdk.version} knows no encoding ${excerpt(encoding)}. ` +
        'Give --encoding a name that javac takes, such as UTF-8, ISO-8859-1, windows-1252 or Shift_JIS.',
    );
  }
  if (status !== 0) throw new InputError(`cannot decode the sources with ${jdk.home}: ${error?.message ?? stderr}`);
  return stdout.split(/\r?\n/).filter(Boolean).map(parseAnswer);
}
