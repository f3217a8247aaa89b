import { text } from '../../../kernel/text.ts';
import { opposite, type Section } from '../../../network/network.ts';
import type { Area } from '../../../operations/areas.ts';
import { memory } from '../../../operations/memory.ts';
import { whereIs, type Railway } from '../../../operations/railway.ts';
import { due, type ActivityOf } from '../../../signalling/agenda.ts';
import { statusLamp } from '../../../signalling/ici/panel.ts';
import { routesOnward } from '../../../signalling/interlocking/manual-routes.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step, type Next, type Situation } from '../../engine/procedure.ts';
import { OPTIONAL, until } from '../acting.ts';
import { isTested } from '../fit-to-run.ts';
import { areaIn, blocking, isProtected, protecting } from '../incidents/protecting.ts';
import { isReopened, keptShut, toUnblock } from '../incidents/reopening.ts';
import { notKeptFor } from '../running/own-area.ts';
import { extentTo } from '../running/way-ahead.ts';
import { agreed, onSending, tell, telling } from '../speaking.ts';
import { facesAway, isStalled } from './panel.ts';
import { isAtMarker } from './whereabouts.ts';

type Ploughing = Situation<ActivityOf<'plough'>>;
const snowArea = (ploughing: Ploughing) => areaIn(ploughing, 'snow');
const isSnow = (area: Area) => area.purpose === 'snow';

/** The section behind the one that a vehicle's tail is in. */
function sectionBehind({ vehicle: { body, direction } }: Train): Section | undefined {
  const first = body[0]?.edge;
  let edge = first;
  while (edge && edge.section === first?.section) edge = edge[opposite(direction)].onward[0];
  return edge?.section;
}

function openBehind({ signalling: { protection } }: Railway, train: Train): Section | undefined {
  const section = sectionBehind(train);
  return section && !section.zone && protection.reserved.get(section) !== train.vehicle ? section : undefined;
}

const behindPlough = memory<object, Section | undefined>();
const keptBehind = ({ railway, cause, train }: Ploughing): Section[] => {
  if (!behindPlough(railway).has(cause)) behindPlough(railway).set(cause, sectionBehind(train));
  return [behindPlough(railway).get(cause) ?? []].flat();
};

const runUp = ({ railway, train }: Ploughing) => railway.radio.confirmed(train, 'run-up', train.working?.since);

const routeBack = (ploughing: Ploughing): Next => {
  const { railway, train } = ploughing;
  const [route] = routesOnward(train);
  return (
    runUp(ploughing) &&
    facesAway(railway, train) &&
    train.path.length === 0 &&
    !isAtMarker(railway, train) &&
    route && { do: 'train.route', train: train.number, to: route.to.id }
  );
};

const permitting = (ploughing: Ploughing): Next => tell(ploughing, { kind: 'may-plough' });

export const snowClearing = procedure<ActivityOf<'plough'>>('ORS:PS.610', {
  title: text('Snerydning', 'Snow clearing'),
  startsWhen: (train) => isTested(train) && due(train, 'plough'),
  endsWhen: (ploughing) =>
    !toUnblock(ploughing.railway, keptBehind(ploughing)) && isReopened(ploughing.railway, snowArea(ploughing)),
  steps: [
    step('ORS:PS.615', 'driver', {
      summary: text(
        'S-baneføreren giver trafiklederen besked, når rydningen kan gå i gang.',
        'The driver tells the signaller when ready to start clearing snow.',
      ),
      tasks: [
        telling(
          'ready-to-plough',
          ({ railway, train, cause }) => statusLamp(train) === 'steady' && extentTo(railway, train, cause.to),
        ),
      ],
    }),
    step('ORS:PS.617', 'signaller', {
      summary: text(
        'Trafiklederen holder hele tiden afsnittet foran og afsnittet bag køretøjet fri for anden trafik og giver først da tilladelsen fra betjeningsskærmen.',
        'The signaller keeps the track sections ahead of and behind the vehicle free of other traffic throughout, and only then gives authority from the control screen.',
      ),
      tasks: [
        protecting(snowArea, { lapse: permitting }),
        telling(
          'may-plough',
          (ploughing) =>
            isProtected(ploughing.railway, snowArea(ploughing)) &&
            !openBehind(ploughing.railway, ploughing.train) &&
            {},
          OPTIONAL,
        ),
      ],
      checks: onSending('may-plough', (_, { railway, train }) => notKeptFor(railway, train, 'snow')),
    }),
    step('ORS:Def.436', 'signaller', {
      summary: text(
        'Under snerydning holder trafiklederen ét sporafsnit ekstra til rådighed bag køretøjet, så det kan få rute baglæns og tage tilløb.',
        'During snow clearing the signaller keeps one extra track section available behind the vehicle, so it can be routed back for a run-up.',
      ),
      tasks: [
        until(
          text('Hold også afsnittet bag køretøjet frit.', 'Keep the section behind the vehicle clear too.'),
          (ploughing) => {
            const area = snowArea(ploughing);
            const section = openBehind(ploughing.railway, ploughing.train);
            return area?.state === 'asked' && section && blocking(area, section);
          },
          { ...OPTIONAL, lapse: permitting },
        ),
        until(
          text('Ophæv spærringen bag køretøjet.', 'Lift the block behind the vehicle.'),
          (ploughing) =>
            snowArea(ploughing)?.state === 'released' && toUnblock(ploughing.railway, keptBehind(ploughing)),
          OPTIONAL,
        ),
      ],
      checks: onSending(
        'may-plough',
        (_, { railway, train }) =>
          openBehind(railway, train) &&
          text(
            'Der er ikke holdt et ekstra afsnit frit bag køretøjet.',
            'No extra section is kept clear behind the vehicle.',
          ),
      ),
    }),
    step('ORS:PS.2182', 'signaller', {
      summary: text(
        'Trafiklederen må regne med, at sneploven beder om lov at bakke undervejs.',
        "The signaller must expect the snowplough's driver to ask to set back.",
      ),
      restates: ['ORS:Def.436'],
    }),
    step('ORS:PS.618', 'driver', {
      summary: text(
        'Skal ploven bakke for at tage tilløb, siger S-baneføreren det til trafiklederen.',
        'The driver tells the signaller if the plough needs to set back for a run-up.',
      ),
      tasks: [
        telling(
          'run-up',
          ({ railway, train }) => isStalled(railway, train) && !facesAway(railway, train) && whereIs(train),
          {
            fulfilledBy: ({ railway, train }) =>
              railway.radio.latest(train, 'run-up', 0, ({ content }) => Math.abs(content.km - whereIs(train).km) < 0.1),
          },
        ),
      ],
    }),
    step('ORS:PS.619', 'signaller', {
      summary: text(
        'Trafiklederen sikrer den ønskede tilbagekørsel med en rute.',
        'The signaller protects the requested setting back with a route.',
      ),
      tasks: [until(text('Indstil en rute tilbage.', 'Set a route back.'), routeBack)],
    }),
    step('ORS:PS.620', 'driver', {
      summary: text(
        'Er sneen ryddet, melder S-baneføreren færdig til trafiklederen.',
        'The driver reports to the signaller when the snow has been cleared.',
      ),
      tasks: [
        telling(
          'ploughing-done',
          (ploughing) => agreed(ploughing, 'may-plough') && ploughing.train.working?.finished === true && {},
        ),
      ],
    }),
    step('ORS:PS.621', 'signaller', {
      summary: text(
        'Efter færdigmeldingen kan trafiklederen åbne de ryddede afsnit for normal drift.',
        'After that report the signaller may return the cleared track sections to normal working.',
      ),
      ...keptShut(isSnow, snowArea),
    }),
  ],
});
