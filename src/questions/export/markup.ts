import type { Locale } from '../../locales/index.ts';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text as HTML or XML. Characters that XML 1.0 cannot hold at all are dropped. */
export const escapeMarkup = (text: string | number): string =>
  `${text}`
    .replaceAll(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replaceAll(/[&<>"]/g, (sign) => ENTITIES[sign]);

type Attributes = Readonly<Record<string, string | number>>;

function opening(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeMarkup(value)}"`);
  return `<${name}${written.join('')}>`;
}

/** An element around markup. */
export const element = (name: string, attributes: Attributes, ...children: string[]): string =>
  `${opening(name, attributes)}${children.join('')}</${name}>`;

/** An element around text. */
export const leaf = (name: string, text: string | number, attributes: Attributes = {}): string =>
  element(name, attributes, escapeMarkup(text));

export const xmlFile = (root: string): string => `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;

interface Page {
  readonly title: string;
  readonly locale: Locale;
  readonly style: string;
  readonly body: string;
  /** The sources of the scripts that may run. */
  readonly scripts?: string;
}

export const htmlPage = ({ title, locale, style, body, scripts = "'none'" }: Page): string => `<!doctype html>
<html lang="${locale}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src ${scripts}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${leaf('title', title)}
<style>${style}</style>
</head>
<body>
${body}
</body>
</html>
`;
