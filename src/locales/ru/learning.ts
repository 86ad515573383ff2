import type { Learning } from '../learning.ts';
import { amplifierLessons } from './amplifierLessons.ts';
import { matchLessons } from './matchLessons.ts';

export const learning: Learning = {
  lesson: 'Урок',
  close: 'Закрыть урок',
  back: 'Назад',
  next: 'Далее',
  solved: 'Задача и ответ',
  move: (move, count) => `Шаг ${move} из ${count}`,
  cannotTell: 'На этой частоте нет данных, и в уроке нечего показать.',
  noWave: 'Эта нагрузка ничего не отражает, и напряжение вдоль линии одинаково. Задайте другую нагрузку.',
  noVswr:
    'Нагрузка с отрицательным сопротивлением отражает больше, чем получает, и КСВН для неё не определён. Задайте другую нагрузку.',
  useAnswer: 'Поставить эти элементы',
  match: matchLessons,
  amplifier: amplifierLessons,
  working: {
    titles: { match: 'Согласующая цепь', amplifier: 'Усилитель' },
    parts: 'Элементы',
    plots: 'Частотные характеристики',
    result: 'Согласование с источником',
    step: (number, name, value) => `Шаг ${number}: ${name} ${value}`,
    noData: 'На рабочей частоте нет данных.',
    open: 'Холостой ход: z бесконечно, Γ = 1.',
    fromSource: 'Шаги идут от источника к сопротивлению, сопряжённому с нагрузкой.',
    withLoss: 'С учётом потерь и собственного резонанса элемент добавляет:',
    lossyStub: 'С потерями Z шлейфа равно Z_c·th γl при замыкании и Z_c·cth γl при размыкании. Он добавляет:',
    rlc: {
      series: 'Z элемента равно R + jωL + 1/(jωC). Он добавляет:',
      parallel: 'Y элемента равно 1/R + jωC + 1/(jωL). Он добавляет:',
    },
    fromData: 'По интерполированным данным деталь добавляет:',
    withParts: 'Это S-параметры прибора вместе с элементами стабилизации.',
    stabilityCircle: { source: 'Окружность устойчивости источника', load: 'Окружность устойчивости нагрузки' },
    stableInside: 'Устойчивая область внутри.',
    stableOutside: 'Устойчивая область снаружи.',
    straight: 'У этой границы нет центра и радиуса: это прямая, или границы нет вовсе.',
    circle: (name) => `Окружность ${name}`,
  },
};
