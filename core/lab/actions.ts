export interface Action {
  label: string;
  /** In Electron's spelling. */
  key?: string;
}

/** What the window carries out. The menus, the toolbar and the keyboard all take names and keys from here. */
export const ACTIONS = {
  save: { label: 'Save', key: 'CmdOrCtrl+S' },
  runOrPause: { label: 'Run or Pause', key: 'F5' },
  step: { label: 'Step', key: 'F11' },
  reset: { label: 'Reset the Processor', key: 'CmdOrCtrl+F5' },
  powerCycle: { label: 'Power Cycle', key: 'CmdOrCtrl+Shift+F5' },
  clearTerminal: { label: 'Clear the Terminal' },
  saveTerminal: { label: 'Save the Terminal…' },
} satisfies Record<string, Action>;

export type ActionName = keyof typeof ACTIONS;
