import { parsed } from './dom.js';
import { preference, remember } from './preferences.js';

const { dataset } = document.documentElement;
const system = matchMedia('(prefers-color-scheme: dark)');

/** The switch shows the other theme. Choosing the system's own goes back to following the system. */
export async function startTheme(): Promise<void> {
  let choice = preference('theme');
  const systemTheme = (): string => (system.matches ? 'dark' : 'light');
  const apply = (): void => {
    dataset.theme = choice === 'dark' || choice === 'light' ? choice : systemTheme();
    const isDark = dataset.theme === 'dark';
    document.getElementById('theme-switch')?.setAttribute('aria-pressed', String(isDark));
  };
  apply();
  system.addEventListener('change', apply);
  await parsed;
  apply();
  document.getElementById('theme-switch')?.addEventListener('click', () => {
    const other = dataset.theme === 'dark' ? 'light' : 'dark';
    choice = other === systemTheme() ? 'system' : other;
    remember('theme', choice);
    apply();
  });
}
