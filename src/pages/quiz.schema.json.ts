import { quizSchemaText } from '../quiz/json-schema.ts';

export const GET = (): Response => new Response(quizSchemaText());
