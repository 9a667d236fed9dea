import { quote } from "../diagnostics/wording.js";
import { type Failure, isRateLimit } from "../github/failure.js";

/** What to do about a failure that any request can meet. Undefined for one that depends on what was asked. */
export function adviceForConnection(failure: Failure): string | undefined {
  const { status, message, blockedBy } = failure;
  const detail = quote(message, 200);
  if (blockedBy === "certificate") {
    return (
      `The runner does not trust the certificate of the server or of its proxy (${detail}). ` +
      "Renew the certificate, or set `NODE_EXTRA_CA_CERTS` to a file with that of the authority which signed it."
    );
  }
  if (blockedBy === "proxy") {
    return status === 407
      ? "The runner's proxy asks for a valid user name and password (407). Put them in `https_proxy`, as in `http://USER:PASSWORD@HOST:PORT`."
      : `The runner's proxy refused the connection (${status}). Allow GitHub's API in the proxy, or list its host in \`no_proxy\`.`;
  }
  if (isRateLimit(failure)) return "GitHub's rate limit did not lift in time. Re-run the job later.";
  return status >= 500 ? `GitHub kept failing (${detail}). Re-run the job later.` : undefined;
}
