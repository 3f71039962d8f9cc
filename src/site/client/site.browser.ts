import { parsed } from './dom.js';
import { startLanguage } from './language.js';
import { startSideBySide } from './side-by-side.js';
import { startSidebar } from './sidebar.js';
import { startTheme } from './theme.js';

document.documentElement.classList.add('scripted');
void startTheme();
startSideBySide();
void startLanguage()
  .then(() => parsed)
  .then(startSidebar);
