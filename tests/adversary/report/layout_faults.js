// Return a sentence for each piece of text in the page that is too small, cut off, or printed over another.
() => {
  const SMALLEST = 10, texts = [], faults = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), range = document.createRange();
  while (walker.nextNode()) {
    const node = walker.currentNode, size = parseFloat(getComputedStyle(node.parentElement).fontSize);
    range.selectNode(node);
    const scrolls = Boolean(node.parentElement.closest(".scroll"));
    if (node.data.trim()) for (const box of range.getClientRects()) texts.push({ text: node.data, size, box, scrolls });
  }
  // Matplotlib draws text as outlines of size 100, each under a comment that holds the text.
  for (const image of [...document.images]) {
    const source = new DOMParser().parseFromString(atob(image.src.split(",")[1]), "image/svg+xml");
    const picture = document.importNode(source.documentElement, true), frame = image.getBoundingClientRect();
    picture.style = `position: absolute; left: ${frame.x}px; top: ${frame.y}px; width: ${frame.width}px; height: ${frame.height}px`;
    document.body.append(picture);
    const labels = picture.querySelectorAll("g[id^=text_] > g");
    if (!labels.length) faults.push(`no label was found in ${image.alt}`);
    for (const label of labels) {
      const { a, b } = label.getScreenCTM(), box = label.getBoundingClientRect();
      const text = `${image.alt}: ${label.previousSibling.previousSibling.data}`;
      texts.push({ text, size: 100 * Math.hypot(a, b), box });
      if (box.left < frame.left || box.right > frame.right || box.top < frame.top) faults.push(`cut off: ${text}`);
    }
    picture.remove();
  }
  const overlap = (one, other, low, high) => Math.min(one[high], other[high]) - Math.max(one[low], other[low]) > 2;
  texts.forEach(({ text, size, box, scrolls }, place) => {
    if (size < SMALLEST) faults.push(`${size} px: ${text}`);
    if (!scrolls && (box.left < 0 || box.right > innerWidth)) faults.push(`cut off: ${text}`);
    for (const other of texts.slice(0, place))
      if (overlap(box, other.box, "top", "bottom") && overlap(box, other.box, "left", "right"))
        faults.push(`${text} overprints ${other.text}`);
  });
  return faults;
}
