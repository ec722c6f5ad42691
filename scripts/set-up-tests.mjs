// Installs what the browser and VS Code tests need, unless it is there already.
import { ensureBrowser } from './editor/chromium.mjs';
import { installedExtension } from './editor/vsix.mjs';

try {
  ensureBrowser();
  installedExtension();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
