export {
  type ImportedSvg,
  importSvg,
  printFragment,
  type SvgOptions,
} from './import-svg.ts';
