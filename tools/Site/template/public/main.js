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

function startGames() {
  for (const frame of document.querySelectorAll('iframe')) {
    frame.src = frame.dataset.src ?? frame.src;
  }
}

export default {
  start() {
    startGames();
    for (const follow of [mendAnchor, openLinkedFile]) {
      follow();
      addEventListener('hashchange', follow);
    }
  },
};
