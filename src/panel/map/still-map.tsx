import type { JSX } from 'preact';
import { Legend } from '../widgets/legend.js';
import { useSize } from '../widgets/size.js';
import { MapDrawing } from './drawing.js';
import { overlayKey, routeKey } from './key.js';
import type { Scene } from './scene.js';
import { WHOLE_MAP } from './viewport.js';

/** A whole map with its legend and no controls: for paper, and for plans side by side. */
export function StillMap({ scene, title }: { scene: Scene; title: string }): JSX.Element {
  const [frame, size] = useSize();
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <div class="map still" ref={frame}>
        <svg role="img" aria-label={title} viewBox={`0 0 ${size.width} ${size.height}`}>
          {size.width > 0 && <MapDrawing scene={scene} size={size} zoom={WHOLE_MAP} />}
        </svg>
      </div>
      {[routeKey(scene), ...overlayKey(scene)].map((row, index) => (
        <Legend key={index} {...row} />
      ))}
    </figure>
  );
}
