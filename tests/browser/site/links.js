// Finds the links of a static site that would break when it is served from a subfolder.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const Base = 'https://site.invalid/subfolder/';

/**
 * Looks at pages, tables of contents and the search index. A web address is not followed, so that no network is needed.
 * @param {string} folder
 * @returns {string[]} Each as "file: link".
 */
export function findBrokenLinks(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(entry => entry.isFile())
    .map(entry => path.relative(folder, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'));
  const texts = files.filter(file => /\.html$|(^|\/)toc\.json$|^index\.json$/.test(file))
    .map(file => ({ file, text: readFileSync(path.join(folder, file), 'utf8') }));
  const places = new Set([...files, ...texts.flatMap(({ file, text }) => attributes(text, 'id').map(id => `${file}#${id}`))]);

  return texts.flatMap(({ file, text }) => {
    const links = file.endsWith('.html')
      ? attributes(text, 'href|src|data-src')
      : [...text.matchAll(/"href": ?"(.*?)"/g)].map(match => match[1]);
    return links.filter(link => !leadsSomewhere(new URL(link, Base + file), places)).map(link => `${file}: ${link}`);
  });
}

/**
 * @param {string} html
 * @param {string} names
 */
function attributes(html, names) {
  // Text has its "<" escaped, so code that shows a tag does not match.
  return [...html.matchAll(new RegExp(`<\\w+\\s(?:[^<>]*\\s)?(?:${names})="([^"]*)"`, 'g'))].map(match => match[1]);
}

/**
 * @param {URL} url
 * @param {Set<string>} places
 */
function leadsSomewhere(url, places) {
  if (url.origin !== new URL(Base).origin) {
    return true;
  }
  const address = url.origin + url.pathname + url.hash;
  return address.startsWith(Base) && places.has(decodeURIComponent(address.slice(Base.length)));
}
