import { NotRead } from "../../diagnostics/fault.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { numeral } from "../../diagnostics/wording.js";
import { pictureOrDocument } from "../../formats/decode.js";

/** A picture or a PDF is only looked at, which takes far less time than reading a text. */
const PICTURE_SHARE = 1 / 32;

/** How much more of one submission may be read, so that no student can stall a class. */
export class Allowance {
  private bytes = 0;
  private lines = 0;

  /** Throws `NotRead` once it is used up. */
  read(bytesOf: () => Uint8Array): Uint8Array {
    if (this.bytes > LIMITS.otherBytes || this.lines > LIMITS.otherLines) {
      const message = `This file was not read: the submission has more than ${LIMITS.otherBytes / 2 ** 20} MiB or ${numeral(LIMITS.otherLines)} lines of other text, the limit. Hand in only the answers, or name each file for its problem.`;
      throw new NotRead("limit", message);
    }
    const bytes = bytesOf();
    const isText = bytes.length <= LIMITS.answerBytes && !pictureOrDocument(bytes);
    this.bytes += bytes.length * (isText ? 1 : PICTURE_SHARE);
    if (isText) for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) this.lines++;
    return bytes;
  }
}
