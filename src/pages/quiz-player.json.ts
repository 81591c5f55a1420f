import { bundlePlayer } from '../tooling/quiz-player.ts';

/** The author's desk puts it inside the quizzes that it builds. */
export const GET = async (): Promise<Response> => new Response(await bundlePlayer());
