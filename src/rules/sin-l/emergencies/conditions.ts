import { text, type Text } from '../../../kernel/text.ts';
import type { Structure } from '../../../network/structures.ts';
import type { Message } from '../../../operations/radio/message.ts';
import { whereIs } from '../../../operations/railway.ts';
import { fetcherFor, reportOn, reportsOn, siteOf, standsReady } from '../../../operations/tunnel-reports.ts';
import { tracksOf, tunnelNamed } from '../../../operations/tunnels.ts';
import type { Refuge } from '../../../world/ways-out.ts';
import type { Line } from './citing.ts';
import { areLightsAsked, areLightsConfirmed } from './lighting.ts';
import { isHindered, trainsBearingDown } from './protecting.ts';
import { howOf, needsATrain, noTrainCanBeHad, placeOfLeaving, tunnelAround } from './stranded.ts';
import { heardAnywhere, type OnTrain } from './talk.ts';

/** A task is done once its message is sent, while a condition holds only once that is confirmed. */
type State = 'valid' | 'begun';

/** How far off, in kilometres, a position may be. Our assumption. */
const NEAR_ENOUGH = 0.3;

export const otherTrackOf = (tunnel: Structure, { train }: OnTrain): string | undefined =>
  tracksOf(tunnel).find((track) => track !== train.vehicle.front.edge.track);

/** Tunnel control has been told that the train is to be left, where it stands, and at Storebælt where its people go. */
export function isNoticed(line: Line, situation: OnTrain, refuge: Refuge | undefined, state: State = 'valid'): boolean {
  const { railway, train } = situation;
  const notice = railway.radio[state === 'valid' ? 'confirmed' : 'latest'](train, 'leaving-notice')?.content;
  if (!notice || (line === 'storebaelt' && (notice.refuge === 'other-track') !== (refuge === 'other-track')))
    return false;
  return [whereIs(train), reportOn(railway, train)].some(
    (place) => place?.track === notice.track && Math.abs(place.km - notice.km) <= NEAR_ENOUGH,
  );
}

function isAskedFor(
  { railway }: OnTrain,
  tunnel: Structure,
  state: State,
  fits: (content: Message['content']) => boolean,
): boolean {
  return [...railway.tunnels.requests, ...(state === 'begun' ? railway.radio.open : [])].some(
    ({ content }) => 'tunnel' in content && tunnelNamed(railway.network, content.tunnel) === tunnel && fits(content),
  );
}

export function isGreenManAsked(situation: OnTrain, tunnel: Structure, state: State = 'valid'): boolean {
  const track = otherTrackOf(tunnel, situation) ?? '';
  const isShown = situation.railway.world.tunnels.of(tunnel).greenMan.has(track);
  return (
    isShown ||
    isAskedFor(situation, tunnel, state, (content) => content.kind === 'green-man-request' && content.track === track)
  );
}

export const isVentilationAsked = (situation: OnTrain, tunnel: Structure, state: State = 'valid'): boolean =>
  isAskedFor(situation, tunnel, state, (content) => content.kind === 'ventilation-request' && content.air !== 'off');

/** What each line's instruction wants of the tunnel's installations first. */
function inTheTunnel(line: Line, situation: OnTrain, tunnel: Structure, refuge: Refuge | undefined): (Text | false)[] {
  const { railway } = situation;
  const { lights, road } = railway.world.tunnels.of(tunnel);
  const isUrgent = howOf(situation) === 'evacuation';
  const notAsked =
    !lights &&
    !areLightsAsked(railway, tunnel) &&
    text('Der er ikke anmodet om lys i tunnelen.', 'The tunnel lights have not been asked for.');
  const notNoticed =
    !isNoticed(line, situation, refuge) &&
    text(
      'Tunnelens overvågning har ikke fået at vide, hvor toget holder, og hvor passagererne skal hen.',
      'Tunnel control has not been told where the train stands and where its passengers go.',
    );
  switch (line) {
    case 'storebaelt':
      return [
        notNoticed,
        notAsked,
        refuge === 'other-track' &&
          !isGreenManAsked(situation, tunnel) &&
          text(
            'Der er ikke anmodet om grønt lys i tværtunnelerne mod det andet spor.',
            'The green man towards the other track has not been asked for.',
          ),
      ];
    case 'oeresund':
      return [
        isUrgent ? notAsked : !lights && text('Lyset er ikke tændt.', 'The lights are not on.'),
        road !== undefined && notNoticed,
        road !== undefined &&
          !isVentilationAsked(situation, tunnel) &&
          text('TC er ikke anmodet om at betjene ventilationen.', 'TC has not been asked to work the ventilation.'),
        road !== undefined &&
          (isUrgent || refuge === 'road') &&
          road.traffic !== 'stopped' &&
          text(
            'TC har ikke kvitteret for, at vejtrafikken standses.',
            'TC has not acknowledged the alarm to stop the road traffic.',
          ),
      ];
    case 'ringsted':
      return [
        !areLightsConfirmed(railway, tunnel) &&
          text('OCK har ikke bekræftet, at lyset er tændt.', 'OCK has not confirmed that the lights are on.'),
      ];
  }
}

/** What stands in the way of letting people out of the train. */
export function unmetConditions(line: Line, situation: OnTrain, refuge: Refuge | undefined): Text[] {
  const { railway, train } = situation;
  const place = placeOfLeaving(line, situation);
  const tunnel = tunnelAround(situation);
  if (!place) return [];
  return [
    !isHindered(railway, place) &&
      text('Signalgivningen til begge spor er ikke hindret.', 'Signals can still be cleared into one of the tracks.'),
    ...trainsBearingDown(railway, place, train).map(({ number }) =>
      text(`Tog ${number} er ikke standset.`, `Train ${number} has not been stopped.`),
    ),
    ...(tunnel ? inTheTunnel(line, situation, tunnel, refuge) : []),
  ].filter((reason) => reason !== false);
}

/** People who are in no danger stay aboard until there is something to take them on. */
export function transportNotReady(line: Line, situation: OnTrain, refuge: Refuge | undefined): Text | false {
  const { railway, train } = situation;
  const fetcher = fetcherFor(railway, train);
  // The other two lines let the station master send them out on foot.
  const mayWalk = refuge === 'road' || (refuge === 'outside' && (line !== 'storebaelt' || noTrainCanBeHad(situation)));
  return (
    howOf(situation) === 'emptying' &&
    !mayWalk &&
    !(needsATrain(refuge) && fetcher && standsReady(railway, fetcher)) &&
    text('Toget til viderebefordring holder ikke klar.', 'The train that is to take them on does not stand ready.')
  );
}

/** SIN-L:1.5/4.2.1 */
export function policeNotAsked(situation: OnTrain, refuge: Refuge | undefined): Text | false {
  const { railway, train } = situation;
  const isOnBridge = siteOf(railway, train.vehicle)?.kind === 'bridge';
  return (
    isOnBridge &&
    refuge === 'road' &&
    howOf(situation) === 'emptying' &&
    !heardAnywhere(railway, 'police-agrees', reportsOn(railway, train)[0]?.at) &&
    text('Politiet har ikke givet tilladelse.', 'The police have not given permission.')
  );
}
