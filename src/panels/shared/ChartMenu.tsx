import { SlidersHorizontal } from 'lucide-react';
import { lazy, memo } from 'react';
import { t } from '../../locales/index.ts';
import { Menu } from '../../ui/Menu.tsx';

const ChartOptions = lazy(() => import('./ChartOptions.tsx'));

export const ChartMenu = memo(function ChartMenu() {
  return (
    <div className="chart-corner chart-menu">
      <Menu label={t.chart.options} icon={SlidersHorizontal} className="icon-button">
        <ChartOptions />
      </Menu>
    </div>
  );
});
