// A thread that helps to tally a large study.
import { serveJobs } from '../job-thread';
import { tallyFiles, type TallyWork } from './tally-files';

const jobs = { tally: (work: TallyWork) => tallyFiles(work) };

export type TallyJobs = typeof jobs;

serveJobs(jobs);
