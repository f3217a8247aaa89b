import { toSeconds } from '../../kernel/units.ts';
import { clockAt } from '../desk/times.ts';
import { CommandButton, CommandForm } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { Heading } from './Heading.tsx';
import { ElectricBlock } from './SegmentEntry.tsx';
import { useSignaller } from './context.ts';

export function SectionControls({ id }: { id: string }) {
  const { t, say } = useWords();
  const { setting, state, log } = useSignaller();
  const examination = log.findLast(({ section }) => section === id);
  const segments = (setting.map.segments ?? []).flatMap((each) => (each.sections.includes(id) ? each.id : []));
  const blocked = state.blocked.includes(id);
  const isHole = state.radioHoles.includes(id);
  const keptFor = state.keptFor[id];
  const noElectric = segments.some((segment) => state.blockedForElectric.includes(segment));
  return (
    <>
      <Heading title={`${t('section')} ${id}`}>
        {(state.occupied.includes(id) || state.trains.some(({ section }) => section === id)) && (
          <span className="tag bad">{t('occupied')}</span>
        )}
        <span className={blocked ? 'tag caution' : 'tag'}>{t(blocked ? 'blocked' : 'notBlocked')}</span>
        {keptFor && <span className="tag caution">{t('keptFor', { train: keptFor })}</span>}
        {state.unswept.includes(id) && <span className="tag caution">{t('band.unswept')}</span>}
        {isHole && <span className="tag caution">{t('announcedHole')}</span>}
        {noElectric && <span className="tag caution">{t('electricBlocked')}</span>}
      </Heading>
      <div className="row">
        <CommandButton command={{ do: blocked ? 'section.unblock' : 'section.block', section: id }}>
          {t(blocked ? 'unblock' : 'block')}
        </CommandButton>
        <CommandButton command={{ do: 'section.examine', section: id }}>{t('examineSection')}</CommandButton>
        {state.occupied.includes(id) && (
          <CommandButton command={{ do: 'section.reset', section: id }}>{t('resetSection')}</CommandButton>
        )}
        {setting.rulebook === 'ORF' && (
          <CommandButton command={{ do: 'radio-hole.announce', section: id, on: !isHole }}>
            {t(isHole ? 'withdrawHole' : 'announceHole')}
          </CommandButton>
        )}
        {segments.map((segment) => (
          <ElectricBlock key={segment} segment={segment} blocked={state.blockedForElectric.includes(segment)} />
        ))}
      </div>
      <KeepFor section={id} />
      {examination && (
        <p role="status">
          {clockAt(setting, toSeconds(examination.at))} {say(examination.words)}
        </p>
      )}
    </>
  );
}

/** Blocks a section for every train but one. */
function KeepFor({ section }: { section: string }) {
  const { t } = useWords();
  const { state, hint } = useSignaller();
  const hinted = hint?.do === 'section.block' ? hint.train : undefined;
  return (
    <CommandForm
      does="section.block"
      about={{ section, train: hinted ?? '' }}
      label={t('keepFor')}
      command={(field) => ({ do: 'section.block', section, train: field('train') })}
    >
      <label className="field">
        {t('train')}
        <select key={hinted} name="train" required defaultValue={hinted}>
          {state.trains
            .map(({ number }) => number)
            .sort()
            .map((number) => (
              <option key={number}>{number}</option>
            ))}
        </select>
      </label>
    </CommandForm>
  );
}
