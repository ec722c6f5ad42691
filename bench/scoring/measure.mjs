// Times whole processes, with their CPU time and peak memory where GNU time is installed.
import { spawnSync } from 'node:child_process';
import { median } from 'simple-statistics';

const GNU_TIME = ['/usr/bin/time', '--format', '\n%U %S %M'];

export function succeeds([program, ...args]) {
  return spawnSync(program, args).status === 0;
}

const wrapper = succeeds([...GNU_TIME, process.execPath, '--version']) ? GNU_TIME : [];

function runOnce(command) {
  const [program, ...args] = [...wrapper, ...command];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [user, system, kib] = wrapper.length > 0 ? stderr.trim().split('\n').at(-1).split(' ').map(Number) : [];
  return { stdout, seconds, cpu: user + system, mib: kib / 1024 };
}

/** Each command's medians and output. The commands take turns, so a busy moment does not fall on one alone. */
export function measure(commands, rounds) {
  const runs = Array.from({ length: rounds }, () => commands.map(runOnce));
  return commands.map((_, i) => {
    const middle = (key) => median(runs.map((round) => round[i][key]));
    return { stdout: runs[0][i].stdout, seconds: middle('seconds'), cpu: middle('cpu'), mib: middle('mib') };
  });
}

export function figuresOf({ seconds, cpu, mib }) {
  return { seconds: Number(seconds.toFixed(2)), 'CPU seconds': Number(cpu.toFixed(2)), 'peak MiB': Math.round(mib) };
}
