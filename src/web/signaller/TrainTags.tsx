import type { TrainIndication } from '../../exercise/views/indications.ts';
import { instructionNumber, isInstruction } from '../../operations/orders/forms.ts';
import { BRAKE_CAUSE } from '../../operations/radio/messages/trains.ts';
import { seatName } from '../../operations/seats.ts';
import { minuteAt } from '../desk/times.ts';
import { useWords } from '../language/useWords.ts';
import { useSignaller } from './context.ts';

export function TrainTags({
  train: { number, ici, reported, emergencyBrake, failed, stopOrder, order, automatic, entersOccupied },
}: {
  train: TrainIndication;
}) {
  const { t, say } = useWords();
  const { setting, state } = useSignaller();
  const holder = state.others[number];
  const instructions = state.orders.filter(
    ({ train, stands, form }) => train === number && stands && isInstruction(form),
  );
  return (
    <span className="row">
      {(reported ?? ici) ? (
        <span className="tag">
          {reported?.mode === 'SN' || reported?.mode === 'UN' ? t(reported.mode) : (reported?.mode ?? 'ICI')}
        </span>
      ) : (
        <span className="tag bad">{t('silent')}</span>
      )}
      {ici?.tagged === false && <span className="tag caution">{t('untagged')}</span>}
      {holder && <span className="tag">{say(seatName(holder))}</span>}
      {emergencyBrake && (
        <span className="tag bad">
          {t('emergencyBrake')}
          {emergencyBrake.cause && `: ${say(BRAKE_CAUSE[emergencyBrake.cause])}`}
        </span>
      )}
      {failed && (
        <span className="tag caution">
          {failed.until === undefined ? t('failed') : t('failedUntil', { time: minuteAt(setting, failed.until) })}
        </span>
      )}
      {stopOrder && <span className="tag caution">{t('stopOrder')}</span>}
      {instructions.map(({ form, number: identification }, index) => (
        <span key={index} className="tag caution">
          {t('instruction', { number: instructionNumber(form) })}: {identification}
        </span>
      ))}
      {order && instructions.length === 0 && <span className="tag caution">{t('hasOrder', { form: t(order) })}</span>}
      {entersOccupied && <span className="tag caution">{t('entersOccupied')}</span>}
      {!automatic && <span className="tag caution">{t('manual')}</span>}
    </span>
  );
}
