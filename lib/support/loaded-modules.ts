/** The loaded CommonJS modules whose file matches. It loads none, and finds none in a bundle or a browser. */
export function loadedModules(file: RegExp): NodeJS.Module[] {
  const node = globalThis.process as NodeJS.Process | undefined;
  // An ES module has no `require`, and a bundle may have one that knows no files.
  const caches = [
    typeof require === 'function' ? require.cache : undefined,
    node?.getBuiltinModule?.('node:module')?.createRequire(node.execPath).cache,
  ];
  const found = caches.flatMap((cache = {}) =>
    Object.keys(cache).flatMap((name) => (file.test(name) && cache[name]) || []),
  );
  return [...new Set(found)];
}
