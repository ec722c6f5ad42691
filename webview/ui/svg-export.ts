// Turns a chart on the page into an SVG file that stands alone: dark ink on white, whatever the theme.

export interface LegendEntry {
  readonly label: string;
  readonly color: string;
}

const LEGEND_LINE = 16;

function addLegend(svg: SVGSVGElement, legend: readonly LegendEntry[]): void {
  const { width, height } = svg.viewBox.baseVal;
  legend.forEach(({ label, color }, i) => {
    const y = height + (i + 0.5) * LEGEND_LINE;
    append(svg, 'circle', { cx: 16, cy: y, r: 4, fill: color });
    append(svg, 'text', { x: 26, y, dy: '0.32em', 'text-anchor': 'start' }).textContent = label;
  });
  const fullHeight = height + (legend.length + 0.5) * LEGEND_LINE;
  svg.setAttribute('height', String(fullHeight));
  svg.setAttribute('viewBox', `0 0 ${width} ${fullHeight}`);
}

function append(parent: Element, tag: string, attributes: Record<string, string | number> = {}): Element {
  const element = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** Drawing programs know no CSS variables, so each colour is written out as the `paper` palette resolves it. */
function fixColors(svg: SVGSVGElement): void {
  const paper = document.body.appendChild(document.createElement('div'));
  paper.className = 'paper';
  paper.append(svg);
  for (const element of [svg, ...svg.querySelectorAll('*')]) {
    for (const paint of ['fill', 'stroke'] as const) {
      if (element.hasAttribute(paint)) element.setAttribute(paint, getComputedStyle(element)[paint]);
    }
  }
  paper.remove();
}

export function standaloneSvg(chart: SVGSVGElement, title: string, legend: readonly LegendEntry[]): string {
  const svg = chart.cloneNode(true) as SVGSVGElement;
  addLegend(svg, legend);
  svg.prepend(append(svg, 'title'), append(svg, 'rect', { width: '100%', height: '100%', fill: 'white' }));
  svg.firstElementChild?.append(title);
  svg.setAttribute('font-family', 'Helvetica, Arial, sans-serif');
  fixColors(svg);
  // XML allows no control characters, which a condition's name might hold.
  return new XMLSerializer().serializeToString(svg).replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}
