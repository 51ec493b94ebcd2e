/** Each is a CSS colour. */
export type Colors = {
  /** The text of nodes. */
  text: string;
  /** Edges and their arrowheads. */
  edge: string;
  nodeFill: string;
  nodeStroke: string;
  groupFill: string;
  groupStroke: string;
  obstacle: string;
  labelText: string;
  /** Behind a label that has a background. Default: the drawing's background. */
  labelFill: string;
  /** The box that stands for a label without text. */
  labelBox: string;
  /** Candidates, in the debug view. */
  candidate: string;
  /** Collisions, in the debug view. */
  collision: string;
};

export const THEMES = {
  light: {
    background: '#ffffff',
    colors: {
      text: '#1c2433',
      edge: '#667289',
      nodeFill: '#eef2f9',
      nodeStroke: '#8f9db8',
      groupFill: '#f9fafc',
      groupStroke: '#c5cddc',
      obstacle: '#e4e8ef',
      labelText: '#1c4fb8',
      labelBox: '#3b74e6',
      candidate: '#0d9488',
      collision: '#d92d3c',
    },
  },
  dark: {
    background: '#10141c',
    colors: {
      text: '#e7ebf3',
      edge: '#8e9ab1',
      nodeFill: '#222b3c',
      nodeStroke: '#5c6b88',
      groupFill: '#151b26',
      groupStroke: '#364158',
      obstacle: '#2a3242',
      labelText: '#93bbff',
      labelBox: '#6ba1ff',
      candidate: '#2dd4bf',
      collision: '#ff7580',
    },
  },
} satisfies Record<string, { background: string; colors: Omit<Colors, 'labelFill'> }>;

export function isClear(color: string): boolean {
  return color === 'none' || color === 'transparent';
}
