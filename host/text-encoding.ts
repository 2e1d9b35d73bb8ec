// Between the bytes of a file and text with `\n` line ends, in a way that can be undone on saving.

export interface TextFormat {
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  byteOrderMark: boolean;
  lineEnd: string;
  /** The Ctrl-Z with which DOS programs close a file. */
  closing?: string;
}

export const PLAIN_FORMAT: TextFormat = { encoding: 'utf-8', byteOrderMark: false, lineEnd: '\n' };

const CONTROL_Z = '\x1a';
const MARK = '\uFEFF';
/** Bytes 80 to 9F, where Windows-1252 differs from Latin-1. Node 20's TextDecoder takes them for Latin-1. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const FIRST_EXTRA = 0x80;

export function decodeText(bytes: Buffer): { text: string; format: TextFormat } {
  const [encoding, raw] = decode(bytes);
  const byteOrderMark = raw.startsWith(MARK);
  const end = closingAt(raw);
  const text = raw.slice(byteOrderMark ? 1 : 0, end < 0 ? undefined : end).replace(/\r\n?/g, '\n');
  return {
    text,
    format: {
      encoding,
      byteOrderMark,
      lineEnd: commonestLineEnd(raw),
      ...(end >= 0 && { closing: raw.slice(end) }),
    },
  };
}

/** Text that Windows-1252 cannot hold is written as UTF-8, so that no character is lost. */
export function encodeText(
  text: string,
  { encoding, byteOrderMark, lineEnd, closing = '' }: TextFormat,
): Buffer {
  const raw = (byteOrderMark ? MARK : '') + text.replaceAll('\n', lineEnd) + closing;
  switch (encoding) {
    case 'utf-8':
      return Buffer.from(raw);
    case 'utf-16le':
      return Buffer.from(raw, 'utf16le');
    case 'utf-16be':
      return Buffer.from(raw, 'utf16le').swap16();
    case 'windows-1252': {
      const bytes = toWindows(raw);
      return fromWindows(bytes) === raw ? bytes : Buffer.from(raw);
    }
  }
}

function decode(bytes: Buffer): [TextFormat['encoding'], string] {
  const wide = wideEncoding(bytes);
  const encoding = wide ?? 'utf-8';
  try {
    return [encoding, new TextDecoder(encoding, { fatal: !wide, ignoreBOM: true }).decode(bytes)];
  } catch {
    // A mark may stand before text that another editor then added to in its own code page.
    const marked = bytes.toString('utf8', 0, 3) === MARK;
    return ['windows-1252', fromWindows(bytes.subarray(marked ? 3 : 0))];
  }
}

/** UTF-16 shows by its mark, or else by the zero half of a first character that is ASCII. */
function wideEncoding([first, second]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function fromWindows(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_EXTRAS.charAt(character.charCodeAt(0) - FIRST_EXTRA));
}

function toWindows(raw: string): Buffer {
  const narrowed = raw.replace(/[\u0100-\uffff]/g, (character) =>
    String.fromCharCode(FIRST_EXTRA + WINDOWS_EXTRAS.indexOf(character)),
  );
  return Buffer.from(narrowed, 'latin1');
}

/** The first of the Ctrl-Zs after which there is only space, or -1. */
function closingAt(raw: string): number {
  let tail = raw.length;
  while (tail > 0 && (raw[tail - 1] === CONTROL_Z || raw[tail - 1]?.trim() === '')) tail--;
  return raw.indexOf(CONTROL_Z, tail);
}

function commonestLineEnd(raw: string): string {
  const counts = new Map([['\n', 0]]);
  for (const [end] of raw.matchAll(/\r\n?|\n/g)) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}
