const SAMPLE = 65536;

/** Streaming keeps some releases of Node from taking Windows-1252 for Latin-1. */
function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Without a mark, UTF-16 shows in the zero half of every ASCII character. */
function utf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += +(byte === 0)));
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more * 8 <= sample.length || fewer * 8 > more) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Text in another encoding is seldom valid UTF-8 for a whole line, so damage to a few lines is outvoted. */
function isMostlyUtf8(text: string): boolean {
  let lead = 0;
  for (const line of text.split(/[\r\n]/)) {
    const [sound, damaged] = [/[\u0080-\ufffc]/g, /\ufffd/g].map(
      (pattern) => line.match(pattern)?.length ?? 0,
    );
    if (sound + damaged > 0) lead += sound >= damaged ? 1 : -1;
  }
  return lead >= 0;
}

const isLetter = (byte: number | undefined): boolean => /[a-z]/i.test(String.fromCharCode(byte ?? 0));

/** Chinese comes in runs of byte pairs. Accented letters come alone, or two together inside a word. */
function isGbk(bytes: Uint8Array): boolean {
  let lead = 0;
  for (let start = 0; start < bytes.length; start++) {
    if (bytes[start] < 0x80) continue;
    let end = start;
    while (bytes[end] >= 0x80) end++;
    const inWord =
      end - start === 2 && bytes[start] >= 0xc0 && isLetter(bytes[start - 1]) && isLetter(bytes[end]);
    lead += (end - start) % 2 === 0 && bytes[start] > 0xa0 && !inWord ? (end - start) / 2 : -1;
    start = end;
  }
  return lead > 0;
}

function decode(bytes: Uint8Array): string {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const wide = marked ? undefined : utf16(bytes);
  const text = decodeAs(wide ?? 'utf-8', bytes);
  if (wide || marked || !text.includes('\ufffd') || isMostlyUtf8(text)) return text;
  return decodeAs(isGbk(bytes) ? 'gbk' : 'windows-1252', bytes);
}

/**
 * The text of a file saved as UTF-8, UTF-16, GBK or Windows-1252, without its mark and with `\n` for every line end.
 * A damaged byte becomes U+FFFD and harms nothing around it.
 */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replace(/^\ufeff+/, '')
    .replace(/\r\r\n|\r\n?/g, '\n');
}
