// What Tailwind and its plugins take for granted in Node, and Jint lacks.

const Bytes = /** @type {any} */ (Uint8Array);

Object.assign(globalThis, {
  structuredClone: (/** @type {unknown} */ value) => JSON.parse(JSON.stringify(value)),
  atob: (/** @type {string} */ text) =>
    Array.from(Bytes.fromBase64(text), (code) => String.fromCharCode(code)).join(""),
  btoa: (/** @type {string} */ text) => Bytes.from(text, byteOf).toBase64(),
  console: new Proxy({}, { get: () => () => {} }),
  process: { env: {} },
  global: globalThis,
});

/** @param {string} letter */
function byteOf(letter) {
  const code = letter.charCodeAt(0);
  if (code > 255) throw new Error(`btoa cannot encode '${letter}'`);
  return code;
}
