import { zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { solverOf } from '../../src/questions/kinds/registry.ts';
import { Exercise } from '../../src/questions/grading/exercise.ts';
import { GENERATED_TOPICS, kindsFor } from '../../src/questions/generators/generate.ts';
import { questionsFor } from '../../src/quiz/quiz.ts';
import { readQuizFile } from '../../src/quiz/read.ts';
import { submissionText } from '../../src/quiz/submit.ts';
import { type Figure, fivestage, scratchFile } from './figure.ts';

const [QUESTIONS, VARIANTS, STUDENTS] = [20, 200, 500];

/** Every generator that there is, at middling difficulty, and as many loops with parameters as make up the number. */
function quizText() {
  const generated = GENERATED_TOPICS.flatMap((topic) =>
    kindsFor(topic).map((kind) => ({ generate: { topic, kind } })),
  ).filter(({ generate }) => generate.topic !== 'single-cycle' && generate.topic !== 'pipelining');
  const loop = {
    kind: 'count',
    measure: 'cycles',
    parameters: { passes: { from: 2, to: 21 }, offset: { from: 0, to: 36, step: 4 } },
    program:
      'li $t0, <<passes>>\ntop: lw $t1, <<offset>>($s0)\nadd $t2, $t2, $t1\naddi $t0, $t0, -1\nbnez $t0, top\n',
  };
  const questions = Array.from({ length: QUESTIONS }, (_, i) => ({
    id: `q${i + 1}`,
    ...(generated[i] ?? loop),
  }));
  return JSON.stringify({ format: 1, title: 'Benchmark', isa: 'mips', variants: VARIANTS, questions });
}

/** Two answers in five are wrong, and those are the costly ones, since each is tried on other machines. */
function submissionsFor(quiz) {
  const files = Array.from({ length: STUDENTS }, (_, n) => {
    const student = { id: `2026${n}`, name: `学生 ${n}` };
    const answers = questionsFor(quiz, student.id).map((question, i) => {
      const exercise = new Exercise(solverOf(question.kind), question);
      return [question.id, (n + i) % 5 < 2 ? exercise.wrongAnswer() : exercise.key];
    });
    const text = submissionText({
      quiz: { title: 'Benchmark', version: quiz.version },
      student,
      isa: 'mips',
      savedAt: '2026-03-01T09:00:00Z',
      answers: Object.fromEntries(answers),
    });
    return [`${student.id}.json`, Buffer.from(text)];
  });
  return zipSync(Object.fromEntries(files));
}

export function measure(): Figure[] {
  const path = scratchFile('quiz.yaml', quizText());
  const { quiz } = readQuizFile(readFileSync(path));
  const verify = fivestage('quiz', 'verify', path);
  const variants = quiz?.items.reduce((sum, item) => sum + item.variants.length, 0);
  if (!verify.stdout.includes(`${QUESTIONS} verified.`) || variants !== QUESTIONS * VARIANTS)
    throw new Error(`The benchmark's quiz has ${variants} variants.\n${verify.stderr}`);
  const grade = fivestage('quiz', 'grade', path, scratchFile('submissions.zip', submissionsFor(quiz)));
  if (!grade.stderr.includes(`Graded ${STUDENTS} students`)) throw new Error(grade.stderr);
  const runs = {
    [`verify ${QUESTIONS} questions of ${VARIANTS} variants`]: verify,
    [`grade ${STUDENTS} submissions to that quiz`]: grade,
  };
  return Object.entries(runs).flatMap(([name, { seconds, megabytes }]) => [
    { name, value: seconds, unit: 's', atMost: 10 },
    { name: `${name}, peak memory`, value: megabytes, unit: 'MB', atMost: 500 },
  ]);
}
