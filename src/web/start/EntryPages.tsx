import type { ReactNode } from 'react';
import { call, open, useAction, useFetched, useMe } from '../api.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';
import { Page } from './Page.tsx';

interface FormProps {
  readonly title: string;
  readonly button: string;
  readonly submit: (fields: object) => Promise<unknown>;
  readonly children: ReactNode;
}

function EntryForm({ title, button, submit, children }: FormProps) {
  const { run, busy, problem } = useAction();
  return (
    <form
      className="card entry"
      aria-label={title}
      onSubmit={(event) => {
        event.preventDefault();
        const fields = Object.fromEntries(new FormData(event.currentTarget));
        run(() => submit(fields));
      }}
    >
      <h2>{title}</h2>
      {children}
      <Trouble problem={problem} />
      <button className="primary" disabled={busy}>
        {button}
      </button>
    </form>
  );
}

function NameField({ name }: { name?: string | null | undefined }) {
  const { t } = useWords();
  return (
    <label className="field">
      {t('yourName')}
      <input key={name} name="name" required maxLength={60} autoComplete="username" defaultValue={name ?? undefined} />
    </label>
  );
}

/** A spent link is not left in the history. */
const goHome = () => location.replace('#/');

export function JoinForm({ code, name }: { code?: string; name: string | null | undefined }) {
  const { t } = useWords();
  return (
    <EntryForm
      title={t('joinClass')}
      button={t('join')}
      submit={async (fields) => open(await call('POST', 'join', fields))}
    >
      <label className="field">
        {t('joinCode')}
        <input
          className="code"
          name="code"
          required
          maxLength={20}
          autoComplete="off"
          autoCapitalize="characters"
          defaultValue={code}
        />
      </label>
      <NameField name={name} />
    </EntryForm>
  );
}

export function JoinPage({ code }: { code: string }) {
  const { data: me } = useMe();
  return (
    <Page className="narrow">
      <JoinForm code={code} name={me?.person?.name} />
    </Page>
  );
}

export function SignInPage() {
  const { t } = useWords();
  return (
    <Page className="narrow">
      <EntryForm
        title={t('instructorSignIn')}
        button={t('signIn')}
        submit={(fields) => call('POST', 'sign-in', fields).then(goHome)}
      >
        <NameField />
        <label className="field">
          {t('password')}
          <input name="password" type="password" required maxLength={200} autoComplete="current-password" />
        </label>
        <p className="quiet">{t('firstInstructor')}</p>
      </EntryForm>
    </Page>
  );
}

export function InvitationPage({ token }: { token: string }) {
  const { t } = useWords();
  const { data: invited, problem } = useFetched<{ name: string | null; needsPassword: boolean }>(
    'invitations/inspect',
    { token },
  );
  const accept = (fields: object) => call('POST', 'invitations/accept', { ...fields, token }).then(goHome);
  return (
    <Page className="narrow">
      <Trouble problem={problem} />
      {invited?.needsPassword === true && (
        <EntryForm
          title={t(invited.name === null ? 'becomeInstructor' : 'newPassword')}
          button={t('signIn')}
          submit={accept}
        >
          <NameField name={invited.name} />
          <label className="field">
            {t('choosePassword')}
            <input
              name="password"
              type="password"
              required
              minLength={10}
              maxLength={200}
              autoComplete="new-password"
            />
          </label>
        </EntryForm>
      )}
      {invited?.needsPassword === false && (
        <EntryForm title={invited.name ?? ''} button={t('signIn')} submit={accept}>
          <p>{t('continueHere')}</p>
        </EntryForm>
      )}
    </Page>
  );
}
