// As much of `fetch` as Octokit uses, over node:http. The real one first compiles a parser from WebAssembly, which takes
// longer than grading does.

import { request as httpRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest } from "node:https";
import { HttpClient } from "@actions/http-client";

interface Options {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body?: string;
}

interface Answer {
  readonly message: IncomingMessage;
  readonly body: Buffer;
}

const MOST_REDIRECTS = 5;

/** @param patience The milliseconds that a request may take, asked anew for each. */
export function fetchFrom(patience: () => number, maxBytes: number) {
  // The toolkit's agents honour the runner's `https_proxy`, `http_proxy` and `no_proxy`.
  const agents = new HttpClient(undefined, [], { keepAlive: true });

  function send(url: URL, { method, headers, body }: Options): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const length = body === undefined ? {} : { "content-length": Buffer.byteLength(body) };
      const options = { method, headers: { ...headers, ...length }, agent: agents.getAgent(url.href) };
      const request = (url.protocol === "http:" ? httpRequest : httpsRequest)(url, options);
      const timer = setTimeout(() => {
        reject(new Error("There was no answer before the timeout."));
        request.destroy();
      }, patience()).unref();
      request.on("error", reject).on("close", () => clearTimeout(timer));
      request.on("response", (message) => readUpTo(message, maxBytes).then(resolve, reject));
      request.end(body);
    });
  }

  return async (address: string, options: Options) => {
    let url = new URL(address);
    for (let redirects = 0; ; redirects++) {
      const answer = await send(url, options);
      const next = redirectOf(answer.message, url, options.method);
      if (!next || redirects === MOST_REDIRECTS) return responseOf(answer, url);
      url = next;
    }
  };
}

/** GitHub redirects for a renamed repository. The token goes along, so no redirect to another server is followed. */
function redirectOf({ statusCode = 0, headers }: IncomingMessage, from: URL, method: string): URL | undefined {
  const followed = method === "GET" ? [301, 302, 307, 308] : [301, 307, 308];
  if (!followed.includes(statusCode) || headers.location === undefined) return undefined;
  const to = new URL(headers.location, from);
  return to.origin === from.origin ? to : undefined;
}

async function readUpTo(message: IncomingMessage, maxBytes: number): Promise<Answer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of message) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= maxBytes) break;
  }
  return { message, body: Buffer.concat(chunks, Math.min(length, maxBytes)) };
}

function responseOf({ message, body }: Answer, url: URL) {
  const { statusCode = 500, statusMessage, headers } = message;
  // Octokit would take a redirect that was not followed for a success.
  const wrongStep = statusCode >= 300 && statusCode < 400;
  const text = wrongStep ? "The request was redirected to another server, or in a circle." : undefined;
  return {
    url: url.href,
    status: wrongStep ? 421 : statusCode,
    statusText: statusMessage,
    headers: new Map(
      wrongStep
        ? [["content-type", "text/plain"]]
        : Object.entries(headers).map(([name, value]) => [name, String(value)]),
    ),
    body,
    text: async () => text ?? body.toString(),
    arrayBuffer: async () => Uint8Array.from(body).buffer,
  };
}
