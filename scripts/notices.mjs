// Gathers the licences of the packages whose code is bundled, as those licences require.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return {
    title: `${name} ${version} (${license})`,
    text: files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n'),
  };
}

/** Packages with the same licence text share one copy of it. */
export function noticesFor(bundledFiles) {
  const folders = new Set(
    bundledFiles.map((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]).filter(Boolean),
  );
  const titlesByText = new Map();
  for (const { title, text } of [...folders].sort().map(noticeOf))
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  return [...titlesByText].map(([text, titles]) => `${titles.join('\n')}\n\n${text}\n`).join(`\n${'='.repeat(80)}\n\n`);
}
