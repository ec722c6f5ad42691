// Installs what the browser and VS Code tests need, unless it is there already.
import { ensureBrowser } from './editor/chromium.mjs';
import { ensureCodeServer } from './editor/code-server.mjs';

try {
  ensureBrowser();
  ensureCodeServer();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
