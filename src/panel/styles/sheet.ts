import frame from './frame.css';
import map from './map.css';
import print from './print.css';
import theme from './theme.css';
import views from './views.css';
import widgets from './widgets.css';

/** A constructed sheet needs no allowance in the content security policy. */
export function adoptStyles(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync([theme, frame, widgets, map, views, print].join('\n'));
  document.adoptedStyleSheets = [sheet];
}
