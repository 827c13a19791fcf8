import { signal } from '@preact/signals';
import { CircleCheck, SquareTerminal } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ProblemView } from '../problems/problem-view.tsx';
import { Empty } from '../ui/empty.tsx';
import type { Problem } from '../worker/protocol.ts';
import { CodeLine } from './code-line.tsx';
import { Booting } from './notices.tsx';
import type { RunReport } from './protocol.ts';
import { act, report } from './run.ts';
import { runsScripts } from './state.ts';
import './scripts.css';

const FOLLOWS_WITHIN_PIXELS = 24;

const history = signal<readonly string[]>([]);

function send(code: string): void {
  history.value = [...history.value, code];
  // A fault is told once for each place, so each line needs a label of its own.
  void act({ kind: 'code', label: `<console line ${history.value.length}>`, code });
}

/** The log and a line to type in, beside all that went wrong or was guessed. */
export function ConsolePanel(): JSX.Element {
  if (!runsScripts.value) {
    return (
      <Empty icon={SquareTerminal} title="The mod's scripts are off">
        <p>The Scripts panel runs them.</p>
      </Empty>
    );
  }
  if (!report.value) return <Booting />;
  const { faults, guesses, log } = report.value;
  return (
    <div class="script-console">
      <div class="column">
        <Log lines={log} />
        <div class="bar">
          <CodeLine label="Run SQF. _this is [vehicle, player]" history={history.value} onEnter={send} />
        </div>
      </div>
      <Findings findings={[...faults, ...guesses]} />
    </div>
  );
}

function Log({ lines }: { lines: RunReport['log'] }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const isAtEnd = useRef(true);
  useLayoutEffect(() => {
    if (isAtEnd.current) list.current!.scrollTop = list.current!.scrollHeight;
  }, [lines]);

  return (
    <ol
      ref={list}
      class="scroll script-log"
      aria-label="Log"
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) =>
        (isAtEnd.current = scrollHeight - scrollTop - clientHeight < FOLLOWS_WITHIN_PIXELS)
      }
    >
      {lines.map(({ timeSeconds, text }, at) => (
        <li key={at}>
          <span>{Number(timeSeconds.toFixed(1)).toFixed(1)}</span>
          <pre>{text}</pre>
        </li>
      ))}
    </ol>
  );
}

function Findings({ findings }: { findings: readonly Problem[] }): JSX.Element {
  if (findings.length === 0) return <Empty icon={CircleCheck} title="No faults, and nothing was guessed" />;
  return (
    <ul class="scroll problems" aria-label="Faults and guesses">
      {findings.map((problem, at) => (
        <li key={at}>
          <ProblemView problem={problem} />
        </li>
      ))}
    </ul>
  );
}
