// What the toolbox's functions share during one run.
import type { Windows } from './screen/windows';
import type { Sessions } from './session/sessions';
import type { ToolboxSettings } from './settings';
import type { Stage } from './stage';

export interface Context {
  readonly stage: Stage;
  readonly settings: ToolboxSettings;
  readonly windows: Windows;
  readonly sessions: Sessions;
}
