import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { t } from '../../locales/index.ts';
import { ownSlotId } from '../../store/files/autosave.ts';
import { deleteSlot, listSlots, writeSlot, type Slot } from '../../store/files/shelf.ts';
import { openSlot } from '../../store/files/switchDesign.ts';
import { useView } from '../../store/view.ts';
import { IconButton, Remark } from '../../ui/controls.tsx';
import { Dialog } from '../../ui/Dialog.tsx';

function slotsOrNone(): Slot[] {
  try {
    return listSlots();
  } catch {
    return [];
  }
}

export function RecentDialog({ onClose }: { onClose: () => void }) {
  const [slots] = useState(slotsOrNone);
  const [deleted, setDeleted] = useState<readonly Slot[]>([]);
  const language = useView((state) => state.language);
  const when = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'medium' });
  return (
    <Dialog title={t.files.recentTitle} onClose={onClose}>
      <ul className="options">
        {slots.map((slot) => {
          const [title, gone] = [slot.title || t.files.untitled, deleted.includes(slot)];
          const present = slot.id === ownSlotId();
          return (
            <li key={slot.id} className="row option">
              <button
                type="button"
                className="menu-item grow recent"
                disabled={gone}
                onClick={() => (onClose(), openSlot(slot))}
              >
                <strong>{title}</strong>
                <span className="facts">
                  {present ? t.files.openNow : when.format(Math.min(Math.abs(slot.savedAt), 8e15))}
                </span>
              </button>
              {gone && (
                <button
                  type="button"
                  className="button"
                  onClick={() => (writeSlot(slot), setDeleted(deleted.filter((other) => other !== slot)))}
                >
                  {t.files.bringBack}
                </button>
              )}
              {!gone && !present && (
                <IconButton
                  icon={Trash2}
                  label={t.files.deleteDesign(title)}
                  onClick={() => (deleteSlot(slot.id), setDeleted([...deleted, slot]))}
                />
              )}
            </li>
          );
        })}
      </ul>
      <Remark text={slots.length > 0 ? t.files.recentHelp : t.files.noRecent} />
    </Dialog>
  );
}
