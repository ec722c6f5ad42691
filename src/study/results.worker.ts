// The editor's thread for results across participants, alignment and export.
import { alignmentPage } from './align-page';
import { exportData } from './export';
import { chooseForGroup, groupPage } from './group/page';
import { serveJobs } from './job-thread';

const jobs = { group: groupPage, choose: chooseForGroup, align: alignmentPage, export: exportData };

export type ResultJobs = typeof jobs;

serveJobs(jobs);
