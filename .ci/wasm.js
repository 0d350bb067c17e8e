// Usage: node wasm.js MODULE COMMAND. The wasm32 build must give the native command's bytes.
const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");

const api = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(process.argv[2]))).exports;
const base = api.memory.grow(2) * 65536;
const [name, handle, state, out] = [0, 64, 128, 16384].map((offset) => base + offset);
const bytes = Buffer.from(api.memory.buffer);

for (const [engine, options, fill] of [
  ["mt19937-64", [], (rng) => api.lanerng_fill_u64(rng, out, 2000)],
  ["xoshiro256pp-x8", ["--dist", "normal:0,1"], (rng) => api.lanerng_fill_normal_f64(rng, 0, 1, out, 2000)],
  ["philox4x32-10", ["--dist", "gamma:0.5,1"], (rng) => api.lanerng_fill_gamma_f64(rng, 0.5, 1, out, 2000)],
]) {
  bytes.write(engine + "\0", name);
  assert.equal(api.lanerng_init(name, 7n, state, 16000, handle), 0);
  assert.equal(fill(bytes.readUInt32LE(handle)), 0);
  const native = execFileSync(process.argv[3], ["gen", engine, "--seed", "7", "--format", "raw", "--count", "2000", ...options]);
  assert(native.equals(bytes.subarray(out, out + 16000)), engine);
}
console.log("wasm32: ok");
