// Any text as a literal of another language.

/** What a terminal or an editor would act on, or not show. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/**
 * One word of a POSIX shell.
 * @param {string} text
 */
export function shellWord(text) {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (text.search(UNSEEN) < 0) return `'${text.replaceAll("'", "'\\''")}'`;
  /** @param {string} letter */
  const bytes = (letter) =>
    Array.from(new TextEncoder().encode(letter), (byte) => `\\x${hex(byte, 2)}`).join("");
  return `$'${text.replace(/['\\]/g, "\\$&").replace(UNSEEN, bytes)}'`;
}

/**
 * JSON, which for a string is also JavaScript.
 * @param {unknown} value
 */
export function json(value) {
  return JSON.stringify(value).replace(UNSEEN, utf16);
}

/**
 * In ASCII, since Java 17 reads source in the platform's encoding.
 * @param {string} text
 */
export function javaString(text) {
  return JSON.stringify(text).replace(/[^ -~]/g, utf16);
}

/**
 * Python does not join the two escapes of a surrogate pair, so each letter gets one.
 * @param {string} text
 */
export function pythonString(text) {
  return JSON.stringify(text).replace(
    UNSEEN,
    (letter) => `\\U${hex(letter.codePointAt(0) ?? 0, 8)}`,
  );
}

/** @param {string} text */
function utf16(text) {
  return text.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
}

/**
 * @param {number} value
 * @param {number} digits
 */
function hex(value, digits) {
  return value.toString(16).padStart(digits, "0");
}
