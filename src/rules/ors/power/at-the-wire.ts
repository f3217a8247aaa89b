import { text } from '../../../kernel/text.ts';
import type { PowerSegment } from '../../../network/network.ts';
import type { Isolation } from '../../../operations/isolations.ts';
import type { Railway } from '../../../operations/railway.ts';
import { matter, step } from '../../engine/procedure.ts';
import { doing, OPTIONAL } from '../acting.ts';
import { agreed, said, telling } from '../speaking.ts';
import { aboutIsolation, isolationsWhere, itsSegment, onSaying, onSegment, toldOf, type Isolating } from './facts.ts';

const isEarthed = ({ railway, cause }: Isolating): boolean => railway.world.wire.earthed.has(cause.segment);
const isManned = ({ railway, cause }: Isolating): boolean => railway.world.wire.manned.has(cause.segment);

/** Whether a work permit has been given for the segment, and not returned. */
const isPermitOut = (railway: Railway, { id }: PowerSegment): boolean =>
  railway.isolations.in(id).some((isolation) => {
    const permit = toldOf(railway, isolation, 'work-permit');
    return permit && !toldOf(railway, isolation, 'permit-returned', permit.at);
  });

/** A gang's work at the wire, from the team leader's request until the earthing is off. */
export const workingAtTheWire = matter<Isolation>('ORS:Def.157', {
  title: text('Arbejde ved afbrudt kørestrøm', 'Working with the power off'),
  arises: isolationsWhere(({ hasGang }) => hasGang),
  about: aboutIsolation,
  endsWhen: (isolating) =>
    (agreed(isolating, 'earthing-removed') && !isEarthed(isolating)) || isolating.cause.onAt !== undefined,
  steps: [
    step('ORS:STW.169', 'team-leader', {
      summary: text(
        'Det er holdlederen, der beder koblingslederen afbryde kørestrømmen.',
        'It is the catenary leader who asks the power controller to isolate the traction power.',
      ),
      tasks: [
        telling('isolation-wanted', (isolating) => isolating.cause.requests.length === 0 && itsSegment(isolating)),
      ],
    }),

    step('ORS:STW.170', 'power-controller', {
      summary: text(
        'Efter etableringsproceduren afbryder koblingslederen strømmen i de berørte områder og melder til holdlederen, at der må jordes.',
        'After the set-up procedure, the power controller switches off the areas concerned and tells the catenary leader that earthing may begin.',
      ),
      tasks: [telling('may-earth', (isolating) => isolating.cause.offAt !== undefined && itsSegment(isolating))],
      checks: onSaying('may-earth', (segment, { world, isolations }) =>
        !world.wire.dead.has(segment)
          ? text('Der var stadig spænding på køreledningen.', 'The wire was still live.')
          : isolations.in(segment.id).some(({ hasGang, offAt }) => hasGang && offAt === undefined) &&
            text(
              'Strømmen var kun nødudkoblet. Den planlagte afbrydelse var ikke etableret.',
              'The power was off only for an emergency. The planned isolation had not been established.',
            ),
      ),
      lapse: ({ intended }) =>
        intended?.do === 'power.request' && {
          do: 'radio.advise',
          message: { kind: 'may-earth', segment: intended.segment },
        },
    }),

    step('ORS:STW.171', 'team-leader', {
      summary: text(
        'Holdlederen jorder i begge ender, sætter "Arbejdsgrænse"-mærker og giver så jernbanearbejdslederen en skriftlig tilladelse, der afgrænser området præcist og bekræfter afbrydelse og jording.',
        'The catenary leader earths both ends, puts up work limit signs, then gives the work leader a written permit that defines the area exactly and confirms isolation and earthing.',
      ),
      tasks: [
        doing(
          'power.earth',
          (isolating) =>
            agreed(isolating, 'may-earth') &&
            !isEarthed(isolating) &&
            !said(isolating, 'work-permit') && { ...itsSegment(isolating), on: true },
          OPTIONAL,
        ),
        telling('work-permit', (isolating) => isEarthed(isolating) && itsSegment(isolating)),
      ],
      checks: {
        ...onSaying(
          'work-permit',
          (segment, { world }) =>
            !world.wire.earthed.has(segment) &&
            text('Tilladelsen blev givet uden arbejdsjording.', 'The permit was given without earthing.'),
        ),
        'power.earth': onSegment(
          ({ id }, railway, { on }) =>
            on &&
            !railway.isolations.in(id).some((isolation) => toldOf(railway, isolation, 'may-earth')) &&
            text(
              'Der blev jordet uden koblingslederens underretning.',
              "The wire was earthed without the power controller's word.",
            ),
        ),
      },
      lapse: ({ intended }) =>
        intended?.do === 'power.earth' &&
        intended.on && { do: 'radio.advise', message: { kind: 'work-permit', segment: intended.segment } },
    }),

    step('ORS:STW.225', 'possession-manager', {
      summary: text(
        'Respektafstanden må aldrig brydes. Kan den ikke holdes, afventer arbejdet afbrydelse, jording og holdlederens arbejdstilladelse; skæres returskinnen over, skal returstrømmen sikres en vej.',
        "The electrical safety distance must never be breached. If it cannot be kept, work awaits isolation, earthing and the catenary leader's permit; cutting the return rail needs the return path secured.",
      ),
      tasks: [
        doing(
          'workers.at-wire',
          (isolating) =>
            isPermitOut(isolating.railway, isolating.cause.segment) &&
            isolating.cause.left > 0 &&
            !isManned(isolating) && { ...itsSegment(isolating), on: true },
          OPTIONAL,
        ),
      ],
      checks: {
        'workers.at-wire': onSegment(
          (segment, railway, { on }) =>
            on &&
            !isPermitOut(railway, segment) &&
            text(
              'Holdet gik til køreledningen uden en arbejdstilladelse.',
              'The gang went to the wire without a work permit.',
            ),
        ),
      },
      lapse: ({ railway }) => {
        const due = railway.isolations.all.find(
          ({ hasGang, from, offAt }) => hasGang && from <= railway.now && offAt === undefined,
        );
        return due && { do: 'workers.at-wire', segment: due.segment.id, on: true };
      },
    }),

    step('ORS:STW.174', 'possession-manager', {
      summary: text(
        'Efter endt arbejde giver jernbanearbejdslederen arbejdstilladelsen tilbage til holdlederen. Det bekræfter, at folk og grej er ude af respektafstanden.',
        'When work is over, the work leader returns the permit to the catenary leader. That confirms people and equipment are outside the electrical safety distance.',
      ),
      tasks: [
        doing(
          'workers.at-wire',
          (isolating) => isolating.cause.left <= 0 && isManned(isolating) && { ...itsSegment(isolating), on: false },
          {
            ...OPTIONAL,
            label: text('Få holdet væk fra køreledningen.', 'Get the gang away from the wire.'),
          },
        ),
        telling(
          'permit-returned',
          (isolating) =>
            agreed(isolating, 'work-permit') &&
            isolating.cause.left <= 0 &&
            !isManned(isolating) &&
            itsSegment(isolating),
        ),
      ],
      checks: onSaying(
        'permit-returned',
        (segment, { world }) =>
          world.wire.manned.has(segment) &&
          text('Holdet var stadig ved køreledningen.', 'The gang was still at the wire.'),
      ),
      lapse: ({ intended }) =>
        intended?.do === 'workers.at-wire' &&
        !intended.on && { do: 'radio.advise', message: { kind: 'permit-returned', segment: intended.segment } },
    }),

    step('ORS:STW.175', 'team-leader', {
      summary: text(
        'Når jordingen er taget ned, melder holdlederen til koblingslederen, at der må sættes strøm på igen.',
        'Once the earths are down, the catenary leader tells the power controller that power may be restored.',
      ),
      tasks: [
        doing(
          'power.earth',
          (isolating) =>
            agreed(isolating, 'permit-returned') &&
            isEarthed(isolating) &&
            (!said(isolating, 'earthing-removed') ||
              isolating.railway.isolations.isKnownShorted(isolating.cause.segment)) && {
              ...itsSegment(isolating),
              on: false,
            },
          {
            ...OPTIONAL,
            label: text('Fjern arbejdsjordingen.', 'Remove the earthing.'),
          },
        ),
        telling(
          'earthing-removed',
          (isolating) => agreed(isolating, 'permit-returned') && !isEarthed(isolating) && itsSegment(isolating),
        ),
      ],
      checks: {
        ...onSaying(
          'earthing-removed',
          (segment, { world }) =>
            world.wire.earthed.has(segment) && text('Arbejdsjordingen sad stadig på.', 'The earthing was still on.'),
        ),
        'power.earth': onSegment(
          (segment, railway, { on }) =>
            !on &&
            isPermitOut(railway, segment) &&
            text(
              'Jordingen blev fjernet, før tilladelsen var leveret tilbage.',
              'The earthing was removed before the permit had been returned.',
            ),
        ),
      },
      lapse: ({ intended }) =>
        intended?.do === 'power.earth' &&
        !intended.on && { do: 'radio.advise', message: { kind: 'earthing-removed', segment: intended.segment } },
    }),
  ],
});
