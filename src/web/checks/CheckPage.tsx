import type { ComponentType } from 'react';
import { brakesPlan } from '../../planning/brakes-plan.ts';
import { checkBrakes } from '../../planning/brakes.ts';
import { CHECK_KINDS, PLANNING_CHECKS, type CheckKind } from '../../planning/checks.ts';
import { clearancePlan } from '../../planning/clearance-plan.ts';
import { checkClearance } from '../../planning/clearance.ts';
import { lookoutPlan } from '../../planning/lookout-plan.ts';
import { checkLookout } from '../../planning/lookout.ts';
import { useWords } from '../language/useWords.ts';
import { Page } from '../start/Page.tsx';
import { usePageTitle } from '../start/usePageTitle.ts';
import { BrakeSheet } from './BrakeSheet.tsx';
import { CheckForm } from './CheckForm.tsx';
import { QUESTIONS } from './CheckLinks.tsx';
import { CrossSection } from './CrossSection.tsx';
import { Passage } from './Passage.tsx';
import { KeyFigures } from './Working.tsx';
import { BRAKES_FORM } from './brakes-form.ts';
import { CLEARANCE_FORM } from './clearance-form.ts';
import { LOOKOUT_FORM } from './lookout-form.ts';
import { CHECK_WORDS as W, KMH } from './words.ts';
import './checks.css';
import './fields.css';
import './answer.css';
import './paper.css';

function Lookout() {
  const { say, figure } = useWords();
  return (
    <CheckForm kind="lookout" form={LOOKOUT_FORM} schema={lookoutPlan} run={checkLookout}>
      {(_, { values: { sightRequired, speedForSight, safetyDistance } }) => (
        <KeyFigures
          figures={[
            [W.sightNeeded, `${sightRequired} m`],
            [W.speedForSight, speedForSight === null ? say(W.noSpeed) : `${speedForSight} ${say(KMH)}`],
            [W.safetyDistance, `${figure(safetyDistance)} m`],
          ]}
        />
      )}
    </CheckForm>
  );
}

function Clearance() {
  const { figure } = useWords();
  return (
    <CheckForm kind="clearance" form={CLEARANCE_FORM} schema={clearancePlan} run={checkClearance}>
      {(plan, { values: { requiredToRail, requiredToLive, fenceWithin } }) => (
        <>
          <KeyFigures
            figures={[
              [W.neededToRail, `${figure(requiredToRail)} m`],
              fenceWithin !== undefined && [W.fenceWithin, `${figure(fenceWithin)} m`],
              plan.supply !== 'none' && [W.neededToLive, `${figure(requiredToLive)} m`],
            ]}
          />
          <CrossSection plan={plan} />
        </>
      )}
    </CheckForm>
  );
}

function Brakes() {
  return (
    <CheckForm kind="brakes" form={BRAKES_FORM} schema={brakesPlan} run={checkBrakes}>
      {(plan, answer) => <BrakeSheet plan={plan} answer={answer} />}
    </CheckForm>
  );
}

const FORMS: Record<CheckKind, ComponentType> = {
  lookout: Lookout,
  clearance: Clearance,
  brakes: Brakes,
  passage: Passage,
};

export function CheckPage({ name }: { name: string }) {
  const { t, say } = useWords();
  const kind = CHECK_KINDS.find((each) => each === name) ?? 'lookout';
  const [Form, title] = [FORMS[kind], say(PLANNING_CHECKS[kind].title)];
  usePageTitle(title);
  return (
    <Page className="planning">
      <nav className="row sections screen-only" aria-label={say(W.checks)}>
        {CHECK_KINDS.map((each) => (
          <a key={each} href={`#/checks/${each}`} aria-current={each === kind ? 'page' : undefined}>
            {say(PLANNING_CHECKS[each].title)}
          </a>
        ))}
      </nav>
      <h2>{title}</h2>
      <p className="quiet screen-only">{say(QUESTIONS[kind])}</p>
      <Form />
      <p className="quiet small-print">{t('disclaimer')}</p>
    </Page>
  );
}
