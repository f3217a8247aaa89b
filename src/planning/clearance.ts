import { answerFrom, isAtLeast, line, unchecked, type Lines } from './answer.ts';
import type { ClearancePlan } from './clearance-plan.ts';
import { fromLiveParts } from './from-live-parts.ts';
import { demandAtRail, fenceWithin, fromTheRail } from './from-the-rail.ts';
import { demandAtLive } from './live-distance.ts';
import { admission, papers, WORK_RULES_WITHIN } from './site.ts';

/** Metres from the marker that ends a possession (ORS:STW.36), and km/h inside one (ORS:STW.39). */
const IN_POSSESSION = { fromMarker: 15, speed: 25 };

function workRules(plan: ClearancePlan): Lines {
  const { toRail, publicArea } = plan;
  if (publicArea)
    return [
      unchecked(
        'ORS:STW.9',
        'Hvor der er offentlig adgang, fastsætter sikkerhedskoordinatoren foranstaltningerne.',
        'Where the public may go, the safety coordinator sets the precautions.',
      ),
      ...papers(plan),
    ];
  // With no distance given, the work may be anywhere.
  if (toRail === undefined) return [...admission(plan), ...papers(plan)];
  if (!isAtLeast(toRail, WORK_RULES_WITHIN))
    return [
      line(
        'ORS:STW.7',
        true,
        'Arbejdet er tættere end # m på skinnen, så reglerne for infrastrukturarbejde gælder.',
        'The work is nearer than # m to the rail, so the rules for infrastructure work apply.',
        WORK_RULES_WITHIN,
      ),
      ...admission(plan),
      ...papers(plan),
    ];
  return [
    line(
      'ORS:STW.7',
      true,
      'Arbejdet er mindst # m fra skinnen, hvor der ikke kræves legitimationskort.',
      'The work is at least # m from the rail, where no id card is needed.',
      WORK_RULES_WITHIN,
    ),
    // The rules still hold in a safety installation, so a plan that is said to be lacking counts.
    ...(plan.safetyPlan ? papers(plan) : []),
  ];
}

function inPossession({ toMarker, adjoiningIncluded, movingSpeed }: ClearancePlan): Lines {
  return [
    toMarker !== undefined &&
      line(
        'ORS:STW.36',
        isAtLeast(toMarker, IN_POSSESSION.fromMarker) || adjoiningIncluded === true,
        'Der er # m til afsnitsmærket. Tættere end # m skal det tilstødende afsnit med i sporspærringen.',
        'It is # m to the marker. Nearer than # m, the adjoining section must be in the possession.',
        toMarker,
        IN_POSSESSION.fromMarker,
      ),
    movingSpeed !== undefined &&
      line(
        'ORS:STW.39',
        movingSpeed <= IN_POSSESSION.speed,
        'Maskinen kører # km/t. I en sporspærring må den højst køre # km/t.',
        'The machine moves at # km/h. In a possession it may move at # km/h at most.',
        movingSpeed,
        IN_POSSESSION.speed,
      ),
  ];
}

/** Is a person, a machine or a screen far enough from a track in use, and from live parts? */
export function checkClearance(plan: ClearancePlan) {
  return answerFrom([...fromTheRail(plan), ...fromLiveParts(plan), ...inPossession(plan), ...workRules(plan)], {
    requiredToRail: demandAtRail(plan).metres,
    requiredToLive: demandAtLive(plan).metres,
    fenceWithin: fenceWithin(plan),
  });
}
