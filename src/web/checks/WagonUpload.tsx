import { useRef, useState } from 'react';
import { text, type Language, type Text } from '../../kernel/text.ts';
import type { CheckKind } from '../../planning/checks.ts';
import type { CheckRefusal } from '../../server/routes/checks.ts';
import { reasonFor } from '../api.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';
import type { Field } from './form.ts';
import { CHECK_WORDS as W } from './words.ts';

type Reply<Plan = unknown> = Omit<CheckRefusal, 'message' | 'plan'> & { plan?: Plan };

/** The server reads the file, so that the page and the command line read it alike. */
async function send<Plan>(kind: CheckKind, file: File): Promise<Reply<Plan>> {
  try {
    const response = await fetch(`api/checks/${kind}`, {
      method: 'POST',
      headers: { 'content-type': 'text/csv' },
      body: file,
    });
    return (await response.json()) as Reply<Plan>;
  } catch (error) {
    return { text: reasonFor(error) };
  }
}

function troubleIn(file: File, { text: words, faults: [fault] = [] }: Reply, fields: readonly Field[]): Text {
  const column = fields.find(({ name }) => name === fault?.field)?.label;
  function said(language: Language): string {
    const place = [file.name, fault?.line && `${W.line[language]} ${fault.line}`, column?.[language].toLowerCase()];
    return `${place.filter(Boolean).join(', ')}: ${(fault?.text ?? words)[language]}`;
  }
  return text(said('da'), said('en'));
}

interface Props<Plan> {
  readonly kind: CheckKind;
  readonly fields: readonly Field[];
  readonly onLoad: (plan: Plan) => void;
  readonly rowsIn?: (plan: Plan) => number;
}

export function WagonUpload<Plan>({ kind, fields, onLoad, rowsIn }: Props<Plan>) {
  const { say } = useWords();
  const picker = useRef<HTMLInputElement>(null);
  const [{ loaded, problem }, setOutcome] = useState<{
    loaded?: { name: string; rows: number | undefined };
    problem?: Text;
  }>({});

  async function load(file: File): Promise<void> {
    const reply = await send<Plan>(kind, file);
    if (!reply.plan) {
      setOutcome({ problem: troubleIn(file, reply, fields) });
      return;
    }
    onLoad(reply.plan);
    setOutcome({ loaded: { name: file.name, rows: rowsIn?.(reply.plan) } });
  }

  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {say(W.upload)}
      </button>
      <input
        ref={picker}
        type="file"
        accept=".csv,.tsv,.txt"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // So that the same file can be chosen again once it is mended.
          if (file) void load(file).then(() => (target.value = ''));
        }}
      />
      <span className="quiet" aria-live="polite">
        {loaded && `${loaded.name}: ${loaded.rows === undefined ? say(W.read) : `${loaded.rows} ${say(W.loaded)}`}`}
      </span>
      <Trouble problem={problem} />
    </>
  );
}
