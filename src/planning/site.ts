import { z } from 'zod';
import type { RuleId } from '../kernel/refusal.ts';
import { ifStated, line, unchecked, type Lines } from './answer.ts';

/** Metres from the nearest rail: ORS:STW.7 and STW.18. */
export const WORK_RULES_WITHIN = 4;
/** Metres from the nearest rail, up to and above 120 km/h: ORS:STW.91. */
export const safetyDistance = (lineSpeed: number): number => (lineSpeed > 120 ? 2.25 : 1.75);

export const flag = (meaning: string) => z.boolean().optional().describe(meaning);

/** What every plan for work by the track may say of its place, its people and its papers. */
export const siteFields = {
  lineSpeed: z.number().min(1).max(250).describe('km/h'),
  rulebook: z.enum(['ORS', 'ORF']).optional().describe('ORS, the default, for the S-bane; ORF for the main line'),
  idCard: z
    .enum(['valid', 'called-in', 'visitor', 'authority', 'none'])
    .optional()
    .describe('All have a valid id card, or why someone has none'),
  instructed: flag('All have had the safety instruction, and are competent for the task'),
  escorted: flag('Whoever has no id card is with someone trained in railway safety'),
  safetyPlan: z
    .enum(['approved', 'logbook', 'none'])
    .optional()
    .describe("An approved railway safety plan, or the form in the work leader's logbook"),
  faultRepair: flag('The work mends a sudden fault, and was not planned'),
};
type Site = z.output<z.ZodObject<typeof siteFields>>;

/** We hold only the rules that ORF has changed. For the rest, the main line takes those of ORS. */
export const inBook = ({ rulebook }: Site, ors: RuleId, orf: RuleId): RuleId => (rulebook === 'ORF' ? orf : ors);

const escort = (rule: RuleId, { escorted }: Site) =>
  line(
    rule,
    escorted === true,
    'Personer uden legitimationskort skal ledsages af en med jernbanesikkerhedsuddannelse.',
    'People without an id card must be escorted by someone trained in railway safety.',
  );

const briefing = (rule: RuleId, { instructed }: Site) =>
  line(
    rule,
    instructed === true,
    'Personer uden legitimationskort skal først instrueres om opgaven og stedet.',
    'People without an id card must first be instructed on the task and the place.',
  );

/** Who may be near the rails where the public may not. */
export function admission(site: Site): Lines {
  const { idCard, instructed, rulebook } = site;
  switch (idCard) {
    case 'authority':
      return [
        line(
          'ORS:STW.25',
          true,
          'Myndigheder i tjeneste behøver ikke legitimationskort.',
          'The authorities need no id card while on duty.',
        ),
      ];
    case 'visitor':
      return [escort('ORS:STW.23', site), briefing('ORS:STW.23', site)];
    case 'called-in':
      return [briefing(inBook(site, 'ORS:STW.21', 'ORF:TW21'), site), rulebook === 'ORF' && escort('ORF:TW21', site)];
    default:
      return [
        ifStated(
          'ORS:STW.18',
          idCard && idCard === 'valid',
          'Inden for # m fra skinnen skal alle have gyldigt legitimationskort.',
          'Within # m of the rail, everyone must have a valid id card.',
          WORK_RULES_WITHIN,
        ),
        ifStated(
          'ORS:STW.18',
          instructed,
          'Alle skal have fået sikkerhedsinstruktion og have kompetence til opgaven.',
          'Everyone must have had the safety instruction, and be competent for the task.',
        ),
      ];
  }
}

export function papers({ safetyPlan, faultRepair }: Site): Lines {
  if (faultRepair)
    return [
      ifStated(
        'ORS:STW.136',
        safetyPlan && safetyPlan !== 'none',
        'Ved fejlretning kan blanketten i logbogen træde i stedet for en jernbanesikkerhedsplan. En af dem skal foreligge.',
        'For fault repair, the form in the logbook can stand in for a railway safety plan. One of them must exist.',
      ),
    ];
  return [
    ifStated(
      'ORS:STW.129',
      safetyPlan && safetyPlan === 'approved',
      'Planlagt arbejde kræver en godkendt jernbanesikkerhedsplan.',
      'Planned work needs an approved railway safety plan.',
    ),
  ];
}

export const signsInView = unchecked(
  'ORS:STW.104',
  'Arbejdet må ikke skjule mærkerne langs sporet.',
  'The work must not hide the signs along the track.',
);
