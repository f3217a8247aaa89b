import { kilometres, metres, type Mm, type Ms } from '../../kernel/units.ts';
import { kmOf } from '../../network/place.ts';
import { upcoming } from '../../signalling/agenda.ts';
import { WORTH_SUPERVISING } from '../../signalling/cbtc/authority.ts';
import type { Signalling } from '../../signalling/signalling.ts';
import { platformShared } from '../../signalling/timetable/calls.ts';
import type { Train } from '../../signalling/train.ts';
import type { OrderMessage } from '../commands/radio.ts';
import type { OrderContent } from '../radio/content.ts';
import { figure, KILOMETRE, type Particulars } from '../radio/particulars.ts';
import { courseOf, readingOf, sameName, stationCalled, type Course } from './course.ts';
import { EFFECT_OF, isInstruction, type Effect } from './forms.ts';
import { revokes } from './revoking.ts';

/** A train that stands this close to the endpoint is at it. */
const AT_ENDPOINT: Mm = metres(25);
/** From this close, there is nothing left to draw up to. */
const DRAWN_UP: Mm = metres(8);
/** A stated kilometre this close to the train is the train's. */
export const SAME_PLACE: Mm = metres(150);

/** One person's copy of the form. The driver's differs from the signaller's if something was misheard. */
export interface Copy {
  readonly fields: OrderContent;
  readonly particulars: Particulars;
  readonly course: Course | undefined;
  /** For a form that slows the train, the reading from which it does. */
  readonly begins: Mm | undefined;
  /** Whether it names this train and the place where it stood (ORS:Def.54). */
  readonly fits: boolean;
}

/** A written order that has its authorisation number (ORS:Def.52). */
export interface Order {
  readonly train: Train;
  readonly number: string;
  readonly form: Effect;
  readonly at: Ms;
  /** The train's odometer when it was given. */
  readonly start: Mm;
  /** Where the train first stood still under it. */
  stoodAt: Mm | undefined;
  readonly given: Copy;
  readonly written: Copy;
  /** It was only spoken, so nobody has it on a form. */
  readonly isSpoken: boolean;
  ended: 'replaced' | 'supervised' | 'at-endpoint' | undefined;
}

/** An order's fields with someone's particulars in place of the dictated ones. */
function filledIn(content: OrderContent, particulars: Particulars): OrderContent {
  const name = (value: Particulars['to']) => (value === undefined ? undefined : String(value));

  return {
    ...content,
    km: content.byMarker ? content.km : figure(particulars.km),
    track: content.byMarker ? content.track : String(particulars.track),
    slowFrom: particulars.slowFrom === undefined ? undefined : figure(particulars.slowFrom),
    slowTo: particulars.slowTo === undefined ? undefined : figure(particulars.slowTo),
    from: name(particulars.from),
    to: name(particulars.to),
    maxSpeed: figure(particulars.maxSpeed) || undefined,
    occupied: particulars.occupied === true,
  };
}

export function copyOf(signalling: Signalling, { train, content }: OrderMessage, particulars: Particulars): Copy {
  const fields = filledIn(content, particulars);
  const effect = EFFECT_OF[fields.form];
  const course = effect === 'proceed' || effect === 'slow' ? courseOf(signalling, train, fields) : undefined;
  const begins =
    effect === 'slow' && course && fields.from !== undefined ? readingOf(fields.from, course.path, train) : undefined;
  const { front, body } = train.vehicle;
  const isHere = (km: number) => Math.abs(kilometres(km) - kmOf(front)) <= SAME_PLACE;
  const startsHere = (from: string) =>
    KILOMETRE.test(from)
      ? isHere(figure(from))
      : body.some(({ edge }) => sameName(edge.platform?.station.name, from)) ||
        (course?.passes[0] !== undefined && readingOf(from, course.path, train) === course.passes[0].at);
  const fits =
    String(particulars.train) === train.number &&
    sameName(fields.track, front.edge.track) &&
    isHere(fields.km) &&
    (effect !== 'proceed' || fields.from === undefined || startsHere(fields.from));
  return { fields, particulars, course, begins, fits };
}

export class Orders {
  readonly all: Order[] = [];
  /** The one that decides whether each train may move. On the S-bane a new order replaces the last (ORS:Def.52). */
  readonly valid = new Map<Train, Order & { readonly form: 'proceed' | 'hold' }>();
  /** All that are in force. On the main line one stands until it is carried out or named by another (ORF:OR.DEF.233). */
  private standing: Order[] = [];

  private readonly stoppedShortOf = new Map<Train, Mm>();

  constructor(private readonly signalling: Signalling) {}

  issue(message: OrderMessage, number: string, isSpoken = false): void {
    const { signalling } = this;
    const { train } = message;
    const { form } = message.content;
    for (const other of this.standingFor(train))
      if (!isInstruction(form) || revokes(message.content, other.number)) this.close(other, 'replaced');
    this.stoppedShortOf.delete(train);
    const order: Order = {
      train,
      number,
      form: EFFECT_OF[form],
      at: signalling.now,
      start: train.vehicle.odometer,
      stoodAt: undefined,
      given: copyOf(signalling, message, message.sent),
      written: copyOf(signalling, message, message.repeated ?? message.heard),
      isSpoken,
      ended: undefined,
    };
    this.all.push(order);
    if (order.form !== 'revoke') this.standing.push(order);
    if (order.form === 'plan') this.plan(order);
    this.settle(train);
  }

  /** Part B of instruction 22 puts the run into the timetable. The vehicle still needs an authority (ORF:OR.DEF.583). */
  private plan({ train, given }: Order): void {
    const { signalling } = this;
    const station = stationCalled(signalling.network, given.fields.to);
    if (station) signalling.sendTo(train, station);
  }

  standingFor(train: Train): Order[] {
    return this.standing.filter((order) => order.train === train);
  }

  holding(train: Train): boolean {
    return this.valid.get(train)?.form === 'hold';
  }

  proceeding(train: Train): Order | undefined {
    const order = this.valid.get(train);
    return order?.form === 'proceed' ? order : undefined;
  }

  /** A driver who has stopped a little short of an endpoint may still draw up to it. */
  mayDrawUp(train: Train): boolean {
    return train.vehicle.odometer <= (this.stoppedShortOf.get(train) ?? -Infinity);
  }

  /** A Proceed lapses when the train is supervised again or stands at the endpoint (ORS:Def.481). */
  update(): void {
    for (const order of this.standing)
      if (order.form === 'slow' && order.train.vehicle.tail > (order.written.course?.end ?? Infinity))
        this.close(order, 'at-endpoint');
    for (const order of this.standing)
      if (order.form === 'plan' && order.train.working?.finished !== false) this.close(order, 'at-endpoint');
    for (const [train, order] of this.valid) {
      const { vehicle } = train;
      const { form, written } = order;
      if (!this.signalling.trainOf.has(vehicle)) {
        // A train leaves service only where its journey ends.
        this.end(train, 'at-endpoint');
        continue;
      }
      if (vehicle.standsStill) order.stoodAt ??= vehicle.odometer;
      if (form !== 'proceed') continue;
      const end = written.course?.end ?? Infinity;
      // An ICI vehicle that only had a Hold lifted runs on by its panel.
      const runsByPanel =
        train.ici?.underWay === true && order.stoodAt === order.start && written.course?.passes.length === 0;
      if ((train.supervised || runsByPanel) && train.room > WORTH_SUPERVISING) this.end(train, 'supervised');
      else if (this.hasArrivedBehindAnother(order)) this.end(train, 'at-endpoint');
      else if (vehicle.standsStill && vehicle.odometer >= end - AT_ENDPOINT) {
        this.end(train, 'at-endpoint');
        if (vehicle.odometer < end - DRAWN_UP) this.stoppedShortOf.set(train, end);
      }
    }
  }

  private hasArrivedBehindAnother({ train, written }: Order): boolean {
    const platform = platformShared(this.signalling, train);
    // An assisting train goes on until it can couple.
    return platform !== undefined && !upcoming(train, 'rescue') && sameName(written.fields.to, platform.station.name);
  }

  end(train: Train, how: Order['ended']): void {
    const order = this.valid.get(train);
    if (order) this.close(order, how);
  }

  private close(order: Order, how: Order['ended']): void {
    order.ended = how;
    if (order.form === 'plan' && how === 'replaced') order.train.working = undefined;
    this.standing = this.standing.filter((other) => other !== order);
    this.settle(order.train);
  }

  /** One that holds the train outranks one that lets it go. */
  private settle(train: Train): void {
    const decides = (order: Order): order is Order & { form: 'proceed' | 'hold' } =>
      order.form === 'proceed' || order.form === 'hold';
    const deciding = this.standingFor(train).filter(decides);
    const first = deciding.findLast(({ form }) => form === 'hold') ?? deciding.at(-1);
    this.valid.delete(train);
    if (first) this.valid.set(train, first);
    this.markTrack();
  }

  private markTrack(): void {
    const { underOrders } = this.signalling;
    underOrders.clear();
    for (const { given } of this.valid.values()) for (const { edge } of given.course?.path ?? []) underOrders.add(edge);
  }
}
