import { exposeJobs } from '../../workers/jobs.ts';
import { JOBS } from './jobs.ts';

exposeJobs(JOBS);
