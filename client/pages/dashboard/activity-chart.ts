import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartOptions,
  LinearScale,
  Tooltip,
} from 'chart.js';
import type { Activity } from '../../../server/src/protocol';
import { element } from '../shared/dom';
import { onThemeChange, themeValue } from '../shared/theme';
import type { Actions } from './actions';
import { periodName, tickName } from './format';

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip);

const SERIES = [
  { key: 'linked', label: 'Linked' },
  { key: 'unclassified', label: 'Unclassified' },
] as const;

/** Stacked bars, which the arrow keys walk along and Enter or a click opens. */
export class ActivityChart {
  private readonly canvas = element('canvas', {
    tabindex: '0',
    role: 'application',
    'data-key': 'chart',
    'aria-roledescription': 'bar chart',
    'aria-label': 'Commits over time. Left and Right move between bars, and Enter lists the commits of one.',
  });
  private readonly spoken = element('p', { class: 'spoken', 'aria-live': 'polite' });
  readonly element = element('div', { class: 'chart' }, this.canvas, this.spoken);
  private chart?: Chart<'bar', number[], string>;
  private activity: Activity = { step: 'day', bars: [] };
  private cursor = 0;

  constructor(private readonly actions: Actions) {
    onThemeChange(() => {
      if (this.chart) this.draw();
    });
    this.canvas.addEventListener('keydown', (event) => this.press(event));
    this.canvas.addEventListener('focus', () => {
      if (this.canvas.matches(':focus-visible')) this.moveTo(this.cursor);
    });
    this.canvas.addEventListener('blur', () => this.highlight(undefined));
  }

  show(activity: Activity): void {
    if (activity.bars.length !== this.activity.bars.length) this.cursor = activity.bars.length - 1;
    this.activity = activity;
    this.draw();
  }

  private draw(): void {
    const { bars, step } = this.activity;
    Chart.defaults.font.family = themeValue('--vscode-font-family');
    const chart = (this.chart ??= new Chart<'bar', number[], string>(this.canvas, {
      type: 'bar',
      data: { datasets: [] },
      options: this.options(),
    }));
    chart.options = this.options();
    chart.data = {
      labels: bars.map((bar) => tickName(bar, step)),
      datasets: SERIES.map(({ key, label }) => ({
        label,
        data: bars.map((bar) => bar[key]),
        backgroundColor: themeValue(`--${key}-fill`),
        borderColor: themeValue(`--${key}`),
        borderWidth: 1.5,
        borderSkipped: false,
        borderRadius: 2,
        // Chart.js would derive this itself, but cannot read a mixed colour.
        hoverBackgroundColor: themeValue(`--${key}-fill`),
        hoverBorderColor: themeValue('--text'),
        maxBarThickness: 44,
      })),
    };
    chart.update();
  }

  private options(): ChartOptions<'bar'> {
    const [color, line] = [themeValue('--muted'), themeValue('--track')];
    const text = themeValue('--vscode-editorHoverWidget-foreground');
    return {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'index', intersect: false },
      onClick: (_event, [bar]) => {
        if (bar) this.open(bar.index);
      },
      scales: {
        x: {
          stacked: true,
          grid: { display: false },
          border: { color: line },
          ticks: { color, maxRotation: 0, autoSkipPadding: 28 },
        },
        y: {
          stacked: true,
          beginAtZero: true,
          grid: { color: line, drawTicks: false },
          border: { display: false },
          ticks: { color, precision: 0, maxTicksLimit: 5, padding: 8 },
        },
      },
      plugins: {
        tooltip: {
          backgroundColor: themeValue('--vscode-editorHoverWidget-background'),
          borderColor: themeValue('--vscode-editorHoverWidget-border'),
          borderWidth: 1,
          titleColor: text,
          bodyColor: text,
          multiKeyBackground: 'transparent',
          yAlign: 'center',
          caretPadding: 14,
          padding: 10,
          boxPadding: 4,
          callbacks: {
            title: ([item]) => {
              const bar = item && this.activity.bars[item.dataIndex];
              return bar && periodName(bar);
            },
          },
        },
      },
    };
  }

  private press(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: this.cursor - 1,
      ArrowRight: this.cursor + 1,
      Home: 0,
      End: this.activity.bars.length - 1,
    };
    const target = moves[event.key];
    if (target !== undefined) this.moveTo(target);
    else if (event.key === 'Enter' || event.key === ' ') this.open(this.cursor);
    else return;
    event.preventDefault();
  }

  private moveTo(index: number): void {
    const bar = this.activity.bars[index];
    if (!bar) return;
    this.cursor = index;
    this.spoken.textContent = `${periodName(bar)}: ${bar.linked} linked, ${bar.unclassified} unclassified`;
    this.highlight(index);
  }

  private highlight(index: number | undefined): void {
    const active = index === undefined ? [] : SERIES.map((_, datasetIndex) => ({ datasetIndex, index }));
    this.chart?.setActiveElements(active);
    this.chart?.tooltip?.setActiveElements(active, { x: 0, y: 0 });
    this.chart?.render();
  }

  private open(index: number): void {
    const bar = this.activity.bars[index];
    if (!bar) return;
    this.cursor = index;
    this.actions.showCommits(periodName(bar), { period: { since: bar.since, until: bar.until } });
  }
}
