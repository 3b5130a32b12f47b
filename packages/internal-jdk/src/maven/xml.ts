// As much XML as it takes to write a small POM, and to read one that Maven wrote. It is not meant for a user's own.

export interface XmlElement {
  name: string;
  text: string;
  children: XmlElement[];
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const TOKEN = new RegExp(
  [
    String.raw`<!--[^]*?-->`,
    String.raw`<\?[^]*?\?>`,
    String.raw`<!\[CDATA\[(?<data>[^]*?)\]\]>`,
    String.raw`</(?<closed>[^>]+)>`,
    String.raw`<(?<opened>[^\s/>]+)(?:"[^"]*"|'[^']*'|[^>"'])*>`,
    String.raw`(?<text>[^<]+)`,
  ].join('|'),
  'g',
);

export function element(name: string, ...contents: string[]): string {
  return `<${name}>${contents.join('')}</${name}>`;
}

export function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function unescapeText(text: string): string {
  return text.replace(/&(#?)(\w+);/g, (whole, isCode: string, name: string) =>
    isCode ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? whole),
  );
}

function decode(bytes: Buffer): string {
  const declared = /^<\?xml[^>]* encoding="([^"]+)"/.exec(bytes.toString('latin1', 0, 100))?.[1];
  return new TextDecoder(declared ?? 'utf-8').decode(bytes);
}

/** Returns the document, whose one child is the root element. Attributes are dropped. */
export function parseXml(bytes: Buffer): XmlElement {
  const document: XmlElement = { name: '', text: '', children: [] };
  const open = [document];
  for (const token of decode(bytes).matchAll(TOKEN)) {
    const { data, closed, opened, text } = token.groups ?? {};
    const current = open[open.length - 1];
    if (opened !== undefined) {
      const child: XmlElement = { name: opened, text: '', children: [] };
      current.children.push(child);
      if (!token[0].endsWith('/>')) open.push(child);
    } else if (closed !== undefined) {
      open.pop();
    } else {
      current.text += data ?? unescapeText(text ?? '');
    }
  }
  return document;
}

/** Returns the elements at a path such as `build/plugins/plugin`. */
export function elementsAt(start: XmlElement, path: string): XmlElement[] {
  let found = [start];
  for (const name of path.split('/')) {
    found = found.flatMap(({ children }) => children).filter((child) => child.name === name);
  }
  return found;
}

/** Returns the text of the first element at a path, which is empty if there is none. */
export function textAt(start: XmlElement, path: string): string {
  return elementsAt(start, path)[0]?.text.trim() ?? '';
}
