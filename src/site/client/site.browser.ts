import { addCopyButtons } from './copy.js';
import { parsed } from './dom.js';
import { startLanguage } from './language.js';
import { startSearch } from './search-dialog.js';
import { startSideBySide } from './side-by-side.js';
import { startSidebar } from './sidebar.js';
import { startTheme } from './theme.js';

document.documentElement.classList.add('scripted');
void startTheme();
startSideBySide();
startSearch();
void parsed.then(addCopyButtons);
document.addEventListener('languagechange', addCopyButtons);
void startLanguage()
  .then(() => parsed)
  .then(startSidebar);
