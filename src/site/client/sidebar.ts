import { MENU_BUTTON_ID, SIDEBAR_ID } from '../addresses/layout-ids.js';
import { all, element } from './dom.js';

/** On a phone the sidebar is a drawer. */
function startDrawer(sidebar: HTMLElement): void {
  const button = document.getElementById(MENU_BUTTON_ID);
  if (!button) return;
  const isOpen = (): boolean => button.getAttribute('aria-expanded') === 'true';
  const setOpen = (open: boolean): void => {
    button.setAttribute('aria-expanded', String(open));
    sidebar.classList.toggle('open', open);
  };
  button.hidden = sidebar.querySelector('a') === null;
  button.addEventListener('click', () => {
    setOpen(!isOpen());
    if (isOpen()) sidebar.querySelector('a')?.focus();
  });
  sidebar.addEventListener('click', () => setOpen(false));
  document.querySelector('main')?.addEventListener('focusin', () => setOpen(false));
  addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !isOpen()) return;
    setOpen(false);
    button.focus();
  });
}

/** The members of a section, copied from their headings so that the page needn't hold them again. */
function memberList(heading: Element): HTMLElement {
  const links = all('.member > header h3 > a', heading.parentElement ?? heading);
  return element(
    'ul',
    { class: 'toc-members' },
    ...links.map((link) => element('li', {}, link.cloneNode(true))),
  );
}

function lastAbove(marks: readonly HTMLElement[], line: number): HTMLElement | undefined {
  let [low, high] = [0, marks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((marks[middle]?.getBoundingClientRect().top ?? 0) <= line) low = middle + 1;
    else high = middle;
  }
  return marks[low - 1];
}

/** Marks the reader's place in the table of contents, and lists the members around it. */
function followReader(sidebar: HTMLElement): void {
  const linkTo = (mark: Element): HTMLElement | null =>
    sidebar.querySelector(`.toc a[href="#${CSS.escape(mark.id)}"]`);
  const marks = all('main [id]').filter((mark) => mark.matches('.member') || linkTo(mark));
  let current: HTMLElement | undefined;
  let unfolded: Element | null | undefined;
  const update = (): void => {
    const mark = lastAbove(marks, 120);
    if (mark === current) return;
    current = mark;
    const heading = mark?.closest('.members')?.querySelector('h2');
    if (heading !== unfolded) {
      unfolded = heading;
      sidebar.querySelector('.toc-members')?.remove();
      if (heading) linkTo(heading)?.after(memberList(heading));
    }
    sidebar.querySelector('.toc [aria-current]')?.removeAttribute('aria-current');
    const link = mark && linkTo(mark);
    if (!link) return;
    link.setAttribute('aria-current', 'location');
    const offset = link.offsetTop - sidebar.scrollTop;
    if (offset < 40 || offset > sidebar.clientHeight - 80) {
      sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 3;
    }
  };
  addEventListener('scroll', update, { passive: true });
  update();
}

export function startSidebar(): void {
  const sidebar = document.getElementById(SIDEBAR_ID);
  if (!sidebar) return;
  startDrawer(sidebar);
  followReader(sidebar);
}
