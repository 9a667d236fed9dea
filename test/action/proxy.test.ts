import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { createServer as createTlsServer } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../support/bundles.js";
import { setUp } from "./runner.js";

/** The toolkit uses no proxy for 127.0.0.1, but does not know it in this spelling. */
const respelt = (url) => url.replace("127.0.0.1", "[::ffff:127.0.0.1]");

async function portOf(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  return server.address().port;
}

/** A proxy that joins every tunnel to one loopback port, and keeps what was asked of it. */
async function startProxy(port) {
  const tunnels = [];
  const server = createServer((client) =>
    client.once("data", (request) => {
      tunnels.push(String(request));
      const target = connect(port, "127.0.0.1").on("error", () => client.destroy());
      client.on("error", () => target.destroy()).write("HTTP/1.1 200 OK\r\n\r\n");
      client.pipe(target).pipe(client);
    }),
  );
  return { tunnels, url: `http://runner:secret@127.0.0.1:${await portOf(server)}` };
}

test("requests go through the runner's proxy, with its password", async () => {
  const { github, run } = await setUp({ enterprise: true });
  const { port } = new URL(github.apiUrl);
  const proxy = await startProxy(port);
  const env = {
    http_proxy: proxy.url,
    GITHUB_API_URL: respelt(github.apiUrl),
    GITHUB_GRAPHQL_URL: respelt(github.graphqlUrl),
  };
  expect(await run({ env })).toMatchObject({ status: 0, warnings: [] });
  expect(github.comments).toHaveLength(1);
  expect(proxy.tunnels[0]).toMatch(new RegExp(`^CONNECT \\S+:${port} `));
  expect(proxy.tunnels[0]).toContain(btoa("runner:secret"));
});

/** Both for the comment and for an assignment in another repository. */
async function expectNamedAtOnce(run, env, cause) {
  const comment = await run({ env });
  expect(comment).toMatchObject({ status: 0, outputs: { score: "3" }, warnings: [expect.stringContaining(cause)] });
  const fetched = await run({ env, inputs: { assignment: "course/solutions/hw1.yml@v1" } });
  expect(fetched).toMatchObject({ status: 2, log: expect.stringContaining(cause) });
  expect(comment.log + fetched.log).not.toMatch(/Trying again|GitHub kept failing|secret/);
}

test.each([
  [407, "proxy asks for a valid user name and password"],
  [403, "proxy refused"],
])("a proxy's %i is named, and not retried", async (status, cause) => {
  const { github, run } = await setUp();
  let tries = 0;
  const refuse = (client) => client.end(`HTTP/1.1 ${status} No\r\n\r\n`, () => tries++);
  const port = await portOf(createServer((client) => client.on("error", () => {}).once("data", () => refuse(client))));
  const env = {
    http_proxy: `http://runner:secret@127.0.0.1:${port}`,
    GITHUB_API_URL: respelt(github.apiUrl),
    GITHUB_GRAPHQL_URL: respelt(github.graphqlUrl),
  };
  await expectNamedAtOnce(run, env, cause);
  expect(tries).toBe(2);
});

test("an untrusted certificate is named and not retried, and trusting it works", async () => {
  const { github, run } = await setUp();
  const folder = folderWith({});
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(folder, name));
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=stand-in -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", cert], { stdio: "ignore" });
  const server = createTlsServer({ key: readFileSync(key), cert: readFileSync(cert) }, (client) => {
    const target = connect(new URL(github.apiUrl).port, "127.0.0.1").on("error", () => client.destroy());
    client.on("error", () => target.destroy());
    client.pipe(target).pipe(client);
  });
  const origin = `https://127.0.0.1:${await portOf(server)}`;
  const env = { GITHUB_API_URL: origin, GITHUB_GRAPHQL_URL: `${origin}/graphql` };
  await expectNamedAtOnce(run, env, "does not trust the certificate");
  expect(github.requests).toEqual([]);

  expect((await run({ env: { ...env, NODE_EXTRA_CA_CERTS: cert } })).warnings).toEqual([]);
  expect(github.comments).toHaveLength(1);
});
