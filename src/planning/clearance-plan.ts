import { z } from 'zod';
import { refuseField } from './faults.ts';
import { flag, siteFields } from './site.ts';

const ON_FOOT = ['person', 'ladder', 'water-hose'] as const;
const MACHINES = ['machine', 'on-track-machine', 'large-machine'] as const;
export const SUBJECTS = [...ON_FOOT, 'screen', ...MACHINES] as const;
export type Subject = (typeof SUBJECTS)[number];

export const isOnFoot = (subject: string): boolean => ON_FOOT.some((each) => each === subject);
export const isMachine = (subject: string): boolean => MACHINES.some((each) => each === subject);

/** Metres from anything live, within which a conductive screen is earthed: ORS:STW.86. */
export const EARTHED_WITHIN = 5;
/** A down conductor has this many cables: ORS:STW.237. */
export const DOWN_CABLES = 4;

/** The fields that mean something only for some subjects. Given for another, they would go unchecked. */
export const ONLY_FOR = {
  screened: ON_FOOT,
  insteadOfFence: ON_FOOT,
  conductive: ['ladder', 'screen'],
  earthed: ['screen'],
  loadLength: MACHINES,
  slewLimiter: MACHINES,
  movingSpeed: ['on-track-machine'],
  approvedProcedure: ['water-hose', ...MACHINES],
} as const satisfies Record<string, readonly Subject[]>;

const metres = (most: number, meaning: string) => z.number().min(0).max(most).optional().describe(meaning);

const fields = z.strictObject({
  ...siteFields,
  subject: z.enum(SUBJECTS),
  toRail: metres(1000, 'Metres to the nearest rail of a track in use'),
  toLive: metres(1000, 'Metres to the nearest live part, a pantograph included; for a large machine, horizontally'),
  reach: z.number().min(0.5).max(200).optional().describe('Metres above the rails that it can reach'),
  toolLength: metres(50, 'Metres of a long tool, or of the ladder'),
  loadLength: metres(200, 'Metres that a load hangs below the jib'),
  fenced: flag('A firm red and white fence marks the safety distance'),
  insteadOfFence: z.enum(['assessment', 'ditch', 'watcher']).optional(),
  screened: flag('A solid screen stands between the people and the track'),
  shunting: flag('The track is regularly shunted in'),
  slewLimiter: flag('A device keeps every part of the machine outside the safety distance'),
  publicArea: flag('The public may go there'),
  supply: z.enum(['1650V', '25kV', '2x25kV', 'none']).optional().describe('`none` where there is no overhead line'),
  wire: z.enum(['lowest', 'usual']).optional().describe('4.92 m, the default, or 5.5 m'),
  conductive: flag('The ladder or the screen conducts'),
  earthed: flag('The screen is earthed'),
  powerOff: flag('The power is off and earthed, and there is a work permit'),
  maintainsOverhead: flag('The work is upkeep of the overhead equipment itself'),
  approvedProcedure: flag('The traction power department allows a shorter distance'),
  returnRail: z.enum(['cut', 'bypassed']).optional().describe('The return rail is cut, without or with another path'),
  downCablesCut: z.int().min(0).max(DOWN_CABLES).optional().describe('Cables of one down conductor broken at once'),
  toMarker: metres(100_000, 'Metres from the work to the marker at the end of its possession'),
  adjoiningIncluded: flag('The section beyond that marker is in the possession too'),
  movingSpeed: z.number().min(0).max(250).optional().describe('km/h that the machine moves at in its possession'),
});
export type ClearancePlan = z.output<typeof fields>;

/** What only an overhead line gives a meaning to. */
const OVERHEAD_FIELDS = ['toLive', 'wire', 'powerOff', 'returnRail', 'downCablesCut'] as const;

/** Where the point of the plan is its distance from live parts, that distance may not be left out. */
const turnsOnLiveParts = ({ subject, toolLength, loadLength, conductive, powerOff }: ClearancePlan) =>
  subject === 'water-hose' || subject === 'ladder' || [toolLength, loadLength, conductive, powerOff].some(Boolean);

export const clearancePlan = fields.superRefine((plan, context) => {
  const { subject, toRail, toLive, reach, supply, conductive } = plan;
  const refuse = (field: keyof ClearancePlan, da: string, en: string) => refuseField(context, field, da, en);
  for (const field of Object.keys(ONLY_FOR) as (keyof typeof ONLY_FOR)[])
    if (plan[field] && !ONLY_FOR[field].some((each) => each === subject))
      refuse(field, `gælder kun for ${ONLY_FOR[field].join(', ')}`, `is only for ${ONLY_FOR[field].join(', ')}`);

  if (supply === 'none') {
    for (const field of OVERHEAD_FIELDS.filter((each) => plan[each] !== undefined && plan[each] !== false))
      refuse(
        field,
        'kan ikke angives, hvor der ikke er køreledning',
        'cannot be given where there is no overhead line',
      );
    if (toRail === undefined) refuse('toRail', 'skal udfyldes', 'must be given');
    return;
  }
  if ((toLive ?? reach) === undefined) {
    if (turnsOnLiveParts(plan))
      refuse(
        'toLive',
        'skal udfyldes for dette arbejde, medmindre der ikke er køreledning',
        'must be given for this work, unless there is no overhead line',
      );
    else if (toRail === undefined)
      refuse(
        'toRail',
        'angiv afstanden til skinnen eller til spændingsførende dele, ellers er der intet at kontrollere',
        'give the distance to the rail or to live parts, or there is nothing to check',
      );
  }
  if (subject === 'ladder' && !plan.toolLength)
    refuse('toolLength', 'skal udfyldes for en stige, for den kan vælte', 'must be given for a ladder, as it can fall');
  const isNear = reach !== undefined || (toLive !== undefined && toLive < EARTHED_WITHIN);
  if (conductive === undefined && !plan.powerOff && (subject === 'ladder' || (subject === 'screen' && isNear)))
    refuse('conductive', 'skal besvares nær spændingsførende dele', 'must be answered near live parts');
  if (plan.downCablesCut && supply === '1650V')
    refuse('downCablesCut', 'S-banen har ingen nedledere', 'the S-bane has no down conductors');
});
