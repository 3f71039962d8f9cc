/** Pages poll for a new version: an open event stream per tab would use up a browser's six connections. */

export const VERSION_PATH = '_live/version';
export const SCRIPT_PATH = '_live/reload.js';

export const RELOAD_SCRIPT = `{
  const { version } = document.currentScript.dataset;
  setInterval(async () => {
    if (document.hidden) return;
    const response = await fetch('/${VERSION_PATH}').catch(() => undefined);
    if (response?.ok && (await response.text()) !== version) location.reload();
  }, 1000);
}
`;

export function withReloadScript(page: string, version: string): string {
  const end = page.lastIndexOf('</body>');
  const at = end === -1 ? page.length : end;
  return `${page.slice(0, at)}<script src="/${SCRIPT_PATH}" data-version="${version}"></script>${page.slice(at)}`;
}
