const loads = new Map<string, Promise<unknown>>();

/** The address of a path of the site. */
export function siteUrl(path: string): string {
  return (document.documentElement.dataset.root ?? '') + path;
}

/** Runs a script of the site once, and gives the `value` that it left on its element. */
export function load<Value>(path: string): Promise<Value> {
  let loading = loads.get(path);
  if (!loading) {
    loading = new Promise((resolve, reject) => {
      const script: HTMLScriptElement & { value?: unknown } = document.createElement('script');
      script.src = siteUrl(path);
      script.onload = () => resolve(script.value);
      script.onerror = () => {
        loads.delete(path);
        reject(new Error(`${path} could not be loaded`));
      };
      document.head.append(script);
    });
    loads.set(path, loading);
  }
  return loading as Promise<Value>;
}
