import { writeDocument } from '../../formats/design/document.ts';
import { currentDesign, useDesignStore } from '../design.ts';

/** Saves a file named after the design, such as "my-antenna-chart.svg" for the ending "-chart.svg". */
export function download(content: BlobPart, ending: string, type: string): void {
  const stem =
    currentDesign()
      .name.replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 60) || 'volpert';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = stem + ending;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const saveDesignFile = (): void =>
  download(writeDocument(useDesignStore.getState(), 2), '.volpert.json', 'application/json');
