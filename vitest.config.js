import { defineConfig } from "vitest/config";

export default defineConfig({
  // Some packages name source maps that they do not ship, and Vite would warn of each.
  logLevel: "error",
  test: {
    include: ["test/**/*.test.ts"],
    // By default one core stays idle, which on a two-core runner is half of them.
    maxWorkers: "100%",
    // The source keeps no state between calls, so the test files can share one copy of it.
    isolate: false,
    setupFiles: ["test/support/setup.ts"],
    // Only a guard against a hang: no test measures time.
    testTimeout: 600_000,
    hookTimeout: 120_000,
    server: { deps: { inline: ["mermaid", /@actions\/(workflow-parser|expressions)/] } },
  },
});
