/** A failed request. Octokit gives the status 500, and no response, when the connection failed. */
export interface Failure {
  readonly status: number;
  readonly message: string;
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly method?: string;
  /** What kept the request from reaching GitHub, if that will not pass by itself. */
  readonly blockedBy?: "certificate" | "proxy";
}

interface RequestError extends Error {
  readonly status?: number;
  readonly request?: { readonly method: string };
  readonly response?: { readonly headers: Failure["headers"] };
}

/** Anything without a status, such as an answer that broke off halfway, counts as the server's fault. */
export function failureOf(thrown: unknown): Failure {
  const error: RequestError = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { status = 500, request, response } = error;
  const message = error.name === "TimeoutError" ? "There was no answer before the timeout." : error.message;
  const failure = { status, message, headers: response?.headers ?? {}, method: request?.method };
  if (response) return status === 407 ? { ...failure, blockedBy: "proxy" } : failure;
  const [, refusal] = causesOf(error).match(/Proxy response \((40[137])\)/) ?? [];
  if (refusal) return { ...failure, status: Number(refusal), blockedBy: "proxy" };
  return /certificate/i.test(message) ? { ...failure, blockedBy: "certificate" } : failure;
}

/** What went wrong on the way to a proxy lies several errors deep. */
function causesOf(error: unknown, depth = 0): string {
  return error instanceof Error && depth < 8 ? `${error.message}\n${causesOf(error.cause, depth + 1)}` : "";
}

/** Making repositories has a limit of its own, whose size GitHub does not state. */
export function isCreationLimit({ status, message }: Pick<Failure, "status" | "message">): boolean {
  return (status === 403 || status === 422) && /too many repositories/i.test(message);
}

export function isRateLimit({ status, message, headers }: Failure): boolean {
  if (isCreationLimit({ status, message })) return true;
  if (status === 422) return /"code":"abuse"|submitted too quickly/.test(message);
  const signs = headers["retry-after"] !== undefined || headers["x-ratelimit-remaining"] === "0";
  return status === 429 || (status === 403 && (signs || /rate limit|abuse detection/i.test(message)));
}

/** Whether the answer would be the same however often we asked. 501 is for what a server does not offer. */
export function isRefusal(failure: Failure): boolean {
  if (failure.blockedBy) return true;
  return (failure.status < 500 || failure.status === 501) && !isRateLimit(failure);
}
