import { gcm } from "@noble/ciphers/aes.js";
import { scrypt } from "@noble/hashes/scrypt.js";
import { concatBytes, randomBytes } from "@noble/hashes/utils.js";
import { Gunzip, gzipSync, strFromU8, strToU8 } from "fflate";
import { InputError } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { decode } from "../formats/decode.js";

/**
 * A sealed assignment is a short header and, in base64, salt ‖ nonce ‖ tag ‖ ciphertext. The plaintext is gzipped JSON of
 * the assignment's own bytes and of each file that it refers to, so it opens into exactly what was sealed. The cipher is
 * AES-256-GCM, with the header's fields as associated data, under a key from scrypt. Released files must always open:
 * a change here is a new `sealed:` number beside this one.
 */

/** An assignment, and the files that it refers to by their paths from it. */
export interface Contents {
  readonly bytes: Uint8Array;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const VERSION = "1";
const [SALT, NONCE, TAG] = [16, 12, 16];
const SEALED = /^sealed: *(\d+) *\nkey: *(required|none) *\ndata: *\|([\sA-Za-z\d+/=]*)$/;
const TOP = { line: 1, column: 1 };

const COMMENTS = {
  required: "# A sealed assignment for automata-grader. It opens only with its key.",
  none: "# A sealed assignment for automata-grader. It has no key, so it only keeps honest eyes off the answers.",
};

export function isSealed(bytes: Uint8Array): boolean {
  return /^sealed: *\d+\s+key:/m.test(strFromU8(bytes.subarray(0, 1000), true).replaceAll("\0", ""));
}

const toBase64 = (bytes: Uint8Array) => btoa(strFromU8(bytes, true));
const fromBase64 = (text: string) => strToU8(atob(text), true);

/** Without a key there is nothing to guess, and so no need for a slow derivation. */
function cipherFor(key: string | undefined, salt: Uint8Array, nonce: Uint8Array) {
  const cost = { N: key === undefined ? 2 : 2 ** 14, r: 8, p: 1, dkLen: 32 };
  const header = strToU8(`${VERSION} ${key === undefined ? "none" : "required"}`);
  return gcm(scrypt(strToU8((key ?? "").normalize("NFC")), salt, cost), nonce, header);
}

/** Unpacks a little at a time, so that a small file cannot fill the memory. */
function gunzipUpTo(packed: Uint8Array, limit: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((piece) => {
    length += piece.length;
    if (length > limit) throw new RangeError("too large");
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += 2 ** 14) {
    stream.push(packed.subarray(at, at + 2 ** 14), at + 2 ** 14 >= packed.length);
  }
  return concatBytes(...pieces);
}

export function plainTextOf({ bytes, files }: Contents): string {
  return JSON.stringify({
    assignment: toBase64(bytes),
    files: [...files].map(([path, data]) => [path, toBase64(data)]),
  });
}

export function contentsOf(plainText: string): Contents {
  const { assignment, files }: { assignment: string; files: [string, string][] } = JSON.parse(plainText);
  return { bytes: fromBase64(assignment), files: new Map(files.map(([path, file]) => [path, fromBase64(file)])) };
}

export function seal(contents: Contents, key: string | undefined): string {
  const plain = plainTextOf(contents);
  const need = key === undefined ? "none" : "required";
  const [salt, nonce] = [randomBytes(SALT), randomBytes(NONCE)];
  const secret = cipherFor(key, salt, nonce).encrypt(gzipSync(strToU8(plain)));
  const sealed = concatBytes(salt, nonce, secret.subarray(-TAG), secret.subarray(0, -TAG));
  const data = toBase64(sealed).replace(/.{1,76}/g, "  $&\n");
  const text = `${COMMENTS[need]}\nsealed: ${VERSION}\nkey: ${need}\ndata: |\n${data}`;
  if (text.length <= LIMITS.assignmentBytes && plain.length <= 8 * LIMITS.assignmentBytes) return text;
  throw new InputError(
    "limit",
    `Sealed with its files, the assignment is larger than ${LIMITS.assignmentBytes / 2 ** 20} MiB, the limit.`,
  );
}

export function unseal(sealed: Uint8Array, key: string | undefined): Contents {
  const text = decode(sealed, LIMITS.assignmentBytes)
    .source.text.replace(/^#.*\n/gm, "")
    .trim();
  const version = /^sealed: *(\d+)/.exec(text)?.[1];
  if (version !== undefined && version !== VERSION) {
    throw new InputError(
      "sealed-version",
      "This assignment was sealed by a later release of automata-grader. Update the grader.",
      TOP,
    );
  }
  const [, , need, base64] = SEALED.exec(text) ?? [];
  if (need === "required" && key === undefined) {
    const message =
      "This assignment is sealed with a key, and none was given. Set `AUTOMATA_GRADER_KEY`, or the Action's `key` input from a secret.";
    throw new InputError("missing-key", message, TOP);
  }
  try {
    const data = fromBase64(base64);
    const [salt, nonce, rest] = [data.slice(0, SALT), data.slice(SALT, SALT + NONCE), data.subarray(SALT + NONCE)];
    const cipher = cipherFor(need === "required" ? key : undefined, salt, nonce);
    const packed = cipher.decrypt(concatBytes(rest.subarray(TAG), rest.subarray(0, TAG)));
    return contentsOf(strFromU8(gunzipUpTo(packed, 8 * LIMITS.assignmentBytes)));
  } catch {
    const cause = need === "required" ? "The key is wrong, or the file" : "The file";
    throw new InputError(
      "wrong-key",
      `The sealed assignment does not open. ${cause} was changed after it was sealed.`,
      TOP,
    );
  }
}
