// A browser may refuse storage, as some do for pages on disk. The choice then lasts for one page.

type Name = 'language' | 'theme';

export function preference(name: Name): string | null {
  try {
    return localStorage.getItem(`girdoc-${name}`);
  } catch {
    return null;
  }
}

export function remember(name: Name, value: string): void {
  try {
    localStorage.setItem(`girdoc-${name}`, value);
  } catch {
    // A browser may refuse storage, and the choice then lasts only for this page.
  }
}
