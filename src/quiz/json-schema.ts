import { z } from 'zod';
import { questionSchema } from '../questions/kinds/registry.ts';
import { fileSchema, generatedSchema, varying } from './schema.ts';

type Node = z.core.JSONSchema.JSONSchema;

const jsonOf = (schema: z.ZodType): Node => ({
  ...z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }),
  $schema: undefined,
});

/** The format of a quiz for editors. Inside a question, any value may also be a parameter or `{ mips, riscv }`. */
export function quizSchemaText(): string {
  const definitions: Record<string, Node> = { parameter: { type: 'string', pattern: '<<.+>>' } };
  const names = new Map<string, string>();

  function inside(node: Node): Node {
    const { properties, items, additionalProperties, anyOf } = node;
    const entries = Object.entries(properties ?? {}).map(([key, value]) => [
      key,
      key === 'kind' ? value : widened(value as Node),
    ]);
    return {
      ...node,
      ...(properties && { properties: Object.fromEntries(entries) }),
      ...(items && { items: widened(items as Node) }),
      ...(typeof additionalProperties === 'object' && {
        additionalProperties: widened(additionalProperties),
      }),
      ...(anyOf && { anyOf: anyOf.map(inside) }),
    };
  }

  function widened({ description, ...node }: Node): Node {
    const plain = inside(node);
    const name = names.get(JSON.stringify(plain)) ?? `value${names.size}`;
    names.set(JSON.stringify(plain), name);
    const self = { $ref: `#/definitions/${name}` };
    const sides: Node = {
      type: 'object',
      properties: { mips: self, riscv: self },
      additionalProperties: false,
      minProperties: 1,
    };
    definitions[name] = { anyOf: [plain, { $ref: '#/definitions/parameter' }, sides] };
    return description ? { description, allOf: [self] } : self;
  }

  const ofVariants = jsonOf(z.object(varying)).properties;
  const kinds = questionSchema.options
    .map((kind) => inside(jsonOf(kind)))
    .map((kind) => ({ ...kind, properties: { ...kind.properties, ...ofVariants } }));
  const file = jsonOf(fileSchema);
  const questions = {
    ...(file.properties?.questions as Node),
    items: { anyOf: [...kinds, jsonOf(generatedSchema)] },
  };
  const schema = {
    ...file,
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A Five Stages quiz',
    properties: { ...file.properties, questions },
    definitions,
  };
  return `${JSON.stringify(schema)}\n`;
}
