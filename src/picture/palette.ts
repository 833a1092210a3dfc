/** Brickyard's own colours. */
export const PALETTE = {
  night: '#0e1220',
  field: '#171d31',
  cream: '#fff3dc',
  wall: '#4d5675',
  ember: '#ff7a4d',
  gold: '#ffc24b',
  leaf: '#8fd16a',
  teal: '#35c7b5',
  sky: '#55a7ff',
  violet: '#a385ff',
  rose: '#ff6f9f',
  red: '#f0483e',
  steel: '#a9b6cc',
} as const;
