import type { Markup } from './markup.js';

// Text takes the page's colour, and lines and fills are translucent grey, so any theme suits.
const RULES = [
  '{font:13px/1.6 system-ui,sans-serif;max-width:62em;text-align:left;overflow-wrap:anywhere}',
  ' :is(code,pre,dl){font:12px/1.6 ui-monospace,monospace;color:inherit;background:none}',
  ' code{padding:0}',
  ' pre{margin:.3em 0;padding:.5em .8em;overflow-x:auto;white-space:pre;background:#8882}',
  ' summary{display:list-item;cursor:pointer;white-space:nowrap}',
  ' summary:hover{background:#8882}',
  ' details>:not(summary){margin-left:1.2em}',
  ' dl{display:grid;grid-template-columns:fit-content(40%) 1fr;gap:0 1.5em;margin:.2em 0}',
  ' :is(dt,dd){margin:0;padding:0;float:none;width:auto;font-weight:inherit}',
  ' :is(dt,.dimwise-note){opacity:.75}',
  ' .dimwise-header{padding-bottom:.3em;margin-bottom:.3em;border-bottom:1px solid #8886}',
  ' .dimwise-row{display:inline-grid;grid-template-columns:4fr 5fr 4fr 11fr;gap:1em;' +
    'width:calc(100% - 1.5em);white-space:normal}',
];

export const STYLE: Markup = {
  html: `<style>${RULES.map((rule) => `.dimwise-summary${rule}`).join('')}</style>`,
};
