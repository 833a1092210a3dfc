/** A level file, checked and with its defaults filled in by the plugin of `brickyard/vite`. */
declare module '*?level' {
  const level: import('brickyard').Level;
  export default level;
}

/** A map file, checked and with its defaults filled in by the plugin of `brickyard/vite`. */
declare module '*?map' {
  const map: import('brickyard').TileMap;
  export default map;
}
