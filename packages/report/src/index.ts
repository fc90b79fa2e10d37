export { renderPdf } from './typst';
