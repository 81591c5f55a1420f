import type { en } from './en.ts';

export const zhCn: typeof en = {
  figures: { diagram: '时空图', datapath: '数据通路' },
  from: '起始周期',
  to: '至',
  toCycle: '结束周期',
  bubbles: '气泡单独成行',
  formats: { svg: 'SVG', png: 'PNG', csv: 'CSV', markdown: 'Markdown', latex: 'LaTeX' },
  saveAs: '保存为',
  preview: '将要保存的图',
  fetching: '正在读取这些周期…',
  badRange: (last, most) => `请在 1 到 ${last.toLocaleString('en')} 之间从小到大选择周期，最多 ${most} 个。`,
  datapathAt: (cycle) => `第 ${cycle.toLocaleString('en')} 周期，图层与视图中显示的相同。`,
  noDatapath: '只有五级流水线和单周期机器才有数据通路图。',
  noPng: '浏览器无法生成 PNG。请减少周期数，或者保存为 SVG。',
};
