import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type {
  MdastNode,
  MdastPluginDefinition,
  MdastVisitorContext,
  MdxJsxFlowElement,
  MdxJsxTextElement,
  PluginFactoryContext,
} from 'satteri';

type Tag = MdxJsxFlowElement | MdxJsxTextElement;

const fileOf = (tag: string): string => `src/book/tags/${tag}.astro`;
const attribute = (name: string, value: string): Tag['attributes'][number] => ({
  type: 'mdxJsxAttribute',
  name,
  value,
});

function written(node: Readonly<Tag>, name: string): string | undefined {
  const found = node.attributes.find((given) => given.type === 'mdxJsxAttribute' && given.name === name);
  return typeof found?.value === 'string' ? found.value : undefined;
}

function rootOf(node: Readonly<MdastNode>, context: MdastVisitorContext): Readonly<MdastNode> {
  const parent = context.parent(node);
  return parent ? rootOf(parent, context) : node;
}

/** The instruction set of the nearest `Mips` or `Riscv` around a node. */
function setAround(node: Readonly<MdastNode>, context: MdastVisitorContext): string | undefined {
  const parent = context.parent(node);
  if (!parent) return undefined;
  const name = 'name' in parent ? parent.name : undefined;
  return name === 'Mips' || name === 'Riscv' ? name.toLowerCase() : setAround(parent, context);
}

/**
 * Makes every file of src/book/tags a tag that a page may use with no import. Each use is told where it
 * stands (`at`), and whether that is within a line of text (`inline`). Formulas become the tag `Formula`.
 */
export function authorTags({
  fileURL,
  sourceFormat,
}: PluginFactoryContext): MdastPluginDefinition | undefined {
  if (sourceFormat !== 'mdx' || !fileURL) return undefined;
  const page = relative('.', fileURLToPath(fileURL)).replaceAll('\\', '/');
  const imported = new Set<string>();
  const uses = new Map<string, number>();
  const placeOf = (node: Readonly<MdastNode>): string => `${page}:${node.position?.start.line ?? 1}`;

  function provide(name: string, node: Readonly<MdastNode>, context: MdastVisitorContext): void {
    if (imported.has(name)) return;
    imported.add(name);
    const value = `import ${name} from '/${fileOf(name)}';`;
    context.appendChild(rootOf(node, context), { type: 'mdxjsEsm', value });
  }

  /** A cell is named after its program, so that the reader's edit is found again in either language. */
  function cellId(program: string): string {
    const count = (uses.get(program) ?? 0) + 1;
    uses.set(program, count);
    return `cell-${program.replaceAll('/', '-')}${count > 1 ? `--${count}` : ''}`;
  }

  function tag(node: Readonly<Tag>, context: MdastVisitorContext): void {
    const { name } = node;
    if (!name || !/^[A-Z]\w*$/.test(name) || !existsSync(fileOf(name))) return;
    provide(name, node, context);
    context.setAttribute(node, 'at', placeOf(node));
    if (node.type === 'mdxJsxTextElement') context.setAttribute(node, 'inline', 'true');
    const only = name === 'Reg' && setAround(node, context);
    if (only) context.setAttribute(node, 'only', only);
    if (name === 'Cell' && !written(node, 'id'))
      context.setAttribute(node, 'id', cellId(written(node, 'program') ?? ''));
  }

  function formula(node: Readonly<MdastNode & { value: string }>, context: MdastVisitorContext): Tag {
    provide('Formula', node, context);
    const attributes = [attribute('tex', node.value), attribute('at', placeOf(node))];
    const element = { name: 'Formula', attributes, children: [] };
    if (node.type === 'math') return { ...element, type: 'mdxJsxFlowElement' };
    attributes.push(attribute('inline', 'true'));
    return { ...element, type: 'mdxJsxTextElement' };
  }

  return {
    name: 'author-tags',
    options: { position: true },
    mdxJsxFlowElement: tag,
    mdxJsxTextElement: tag,
    math: formula,
    inlineMath: formula,
  };
}
