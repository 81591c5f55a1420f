/** One sentence for each member of a union that is told apart by `code`. */
export type ByCode<Fact extends { readonly code: string }> = {
  readonly [Code in Fact['code']]: (fact: Fact & { readonly code: Code }) => string;
};

export const say = <Fact extends { readonly code: string }>(
  sentences: NoInfer<ByCode<Fact>>,
  fact: Fact,
): string => (sentences[fact.code as Fact['code']] as (fact: Fact) => string)(fact);
