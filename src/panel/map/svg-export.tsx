import { render, type JSX } from 'preact';
import type { Panel } from '../context.js';
import { leadingResult, shownPlan } from '../plan/shown-plan.js';
import { spanName } from '../words.js';
import { chosenScene } from './chosen-scene.js';
import { MapDrawing } from './drawing.js';
import { overlayKey, routeKey, type KeyRow } from './key.js';
import { buildScene } from './scene.js';
import { standAloneSvg } from './stand-alone-svg.js';
import { WHOLE_MAP } from './viewport.js';

const SIZE = { width: 960, height: 720 };
const MARGIN = 16;
const TITLE_HEIGHT = 44;
const LINE_HEIGHT = 22;
const CHARACTER_WIDTH = 6.6;

/** The map as chosen, with a title and a legend, as an SVG file in light colours. It need not be on screen. */
export function mapSvg(panel: Panel): string | undefined {
  const { content, selection } = panel;
  const result = leadingResult(content);
  const instance = result?.instance ?? content.instance;
  if (!instance) return undefined;
  const plan = shownPlan(result, selection.scenario, content.instance);
  const scene = buildScene(chosenScene(panel, instance, plan));
  const when = spanName(instance, scene.period);
  const title = [instance.title, when, plan?.scenario?.name].filter(Boolean).join(' · ');
  const [key, lines] = drawKey([routeKey(scene), ...overlayKey(scene)]);
  const height = TITLE_HEIGHT + SIZE.height + (lines + 1) * LINE_HEIGHT;
  const stage = document.body.appendChild(document.createElement('div'));
  stage.className = 'paper';
  render(
    <svg class="exported" width={SIZE.width} height={height} viewBox={`0 0 ${SIZE.width} ${height}`}>
      <title>{title}</title>
      <rect class="ground" width={SIZE.width} height={height} />
      <text class="strong" x={MARGIN} y={28} font-size={16}>
        {title}
      </text>
      <svg y={TITLE_HEIGHT} {...SIZE}>
        <MapDrawing scene={scene} size={SIZE} zoom={selection.zoom ?? WHOLE_MAP} />
      </svg>
      <g transform={`translate(0,${TITLE_HEIGHT + SIZE.height})`}>{key}</g>
    </svg>,
    stage,
  );
  const text = standAloneSvg(stage.querySelector('svg')!);
  render(null, stage);
  stage.remove();
  return text;
}

function drawKey(rows: KeyRow[]): [parts: JSX.Element[], lines: number] {
  let line = 0;
  const parts = rows.flatMap(({ title, items }) => {
    let x = Infinity;
    return [...(title ? [{ label: title, colour: undefined, mark: undefined }] : []), ...items].map(
      ({ label, colour, mark }, index) => {
        const width = label.length * CHARACTER_WIDTH + (colour ? 40 : 12);
        if (x + width > SIZE.width) [x, line] = [MARGIN, line + 1];
        x += width;
        return (
          <g key={`${line},${index}`} transform={`translate(${x - width},${line * LINE_HEIGHT})`}>
            {colour && (
              <path
                d="M0,-4H18"
                style={{ stroke: colour }}
                stroke-width={mark ? 3 : 11}
                stroke-dasharray={mark === 'dashed' ? '4 3' : undefined}
              />
            )}
            <text x={colour ? 24 : 0}>{label}</text>
          </g>
        );
      },
    );
  });
  return [parts, line];
}
