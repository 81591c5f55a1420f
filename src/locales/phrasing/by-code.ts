/** One sentence for each member of a union that is told apart by `code`. */
export type ByCode<Fact extends { readonly code: string }> = {
  readonly [Code in Fact['code']]: (fact: Fact & { readonly code: Code }) => string;
};

/** The union of the facts that sentences take, each with its `code`. So no fact can lack its sentence. */
export type FactOf<Sentences> = Sentences extends unknown
  ? {
      [Code in keyof Sentences]: Sentences[Code] extends (facts: infer Facts) => string
        ? Readonly<{ code: Code } & Facts>
        : never;
    }[keyof Sentences]
  : never;

export const say = <Fact extends { readonly code: string }>(
  sentences: NoInfer<ByCode<Fact>>,
  fact: Fact,
): string => (sentences[fact.code as Fact['code']] as (fact: Fact) => string)(fact);
