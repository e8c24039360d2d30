// docfx loads this module on every page, and takes its options from it.

// The search puts "?q=words" at the very end of a result's address, where it spoils the anchor of a member.
function mendAnchor() {
  const [anchor, query] = location.hash.split('?q=');
  if (query !== undefined) {
    location.replace(anchor);
  }
}

// A link to one of a game's source files unfolds that file.
function openLinkedFile() {
  const file = document.getElementById(location.hash.slice(1));
  if (file instanceof HTMLDetailsElement) {
    file.open = true;
  }
}

export default {
  start() {
    for (const follow of [mendAnchor, openLinkedFile]) {
      follow();
      addEventListener('hashchange', follow);
    }
  },
};
