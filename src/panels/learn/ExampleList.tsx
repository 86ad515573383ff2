import { t } from '../../locales/index.ts';
import { openExample } from '../../store/files/openExample.ts';
import { MenuItem } from '../../ui/Menu.tsx';

const GROUP_STARTS: Record<number, keyof typeof t.examples.groups | undefined> = {
  1: 'line',
  6: 'matching',
  10: 'amplifiers',
  15: 'practical',
};

export default function ExampleList() {
  return Object.entries(t.examples.titles).flatMap(([number, title]) => {
    const group = GROUP_STARTS[Number(number)];
    return [
      group && <h2 key={group}>{t.examples.groups[group]}</h2>,
      <MenuItem key={number} onClick={() => openExample(number)}>
        <span className="menu-number">{number}</span> {title}
      </MenuItem>,
    ];
  });
}
