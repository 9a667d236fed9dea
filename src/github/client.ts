import { getOctokit } from "@actions/github";

export type Client = ReturnType<typeof getOctokit>;

const REQUEST_MS = 10_000;
const MOST_REDIRECTS = 5;

/** The toolkit's Octokit, which honours `https_proxy` and `no_proxy`. No request outlasts the deadline. */
export function clientFor(token: string, apiUrl: string, deadline = Infinity): Client {
  const client = getOctokit(token, { baseUrl: apiUrl, userAgent: "automata-grader" });
  client.hook.wrap("request", async (send, options) => {
    const signal = AbortSignal.timeout(Math.max(0, Math.min(REQUEST_MS, deadline - Date.now())));
    // The hooks share one object of options.
    options.request = { ...options.request, signal, redirect: "manual" };
    for (let redirects = 0; ; redirects++) {
      const response = await send(options);
      if (response.status < 300) return response;
      const target = new URL(response.headers.location ?? "", response.url);
      // GitHub redirects for a renamed repository. The token goes along, so no redirect to another server is followed.
      const isOurs = target.origin === new URL(response.url).origin;
      const keepsMethod = options.method === "GET" || ![302, 303].includes(response.status);
      if (!isOurs || !keepsMethod || redirects === MOST_REDIRECTS) {
        throw Object.assign(new Error("The request was redirected to another server, or in a circle."), {
          status: 421,
        });
      }
      const { body } = client.request.endpoint.parse(options);
      const { method, headers, request, baseUrl, mediaType } = options;
      for (const key of Object.keys(options)) delete options[key];
      Object.assign(options, { method, headers, request, baseUrl, mediaType, url: target.href, data: body });
    }
  });
  return client;
}
