import type { KeyboardEvent } from 'react';

interface Props<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: Readonly<Record<Value, string>>;
  readonly onChange: (value: Value) => void;
  readonly className: string;
}

export function Tabs<Value extends string>({ label, value, options, onChange, className }: Props<Value>) {
  const values = Object.keys(options) as Value[];
  function onKeyDown({ key, currentTarget }: KeyboardEvent) {
    const step = { ArrowLeft: values.length - 1, ArrowRight: 1 }[key];
    if (step === undefined) return;
    const next = (values.indexOf(value) + step) % values.length;
    onChange(values[next]);
    (currentTarget.children[next] as HTMLElement).focus();
  }
  return (
    <div className={`tabs ${className}`} role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {values.map((option) => (
        <button key={option} type="button" role="tab" aria-selected={option === value} onClick={() => onChange(option)}>
          {options[option]}
        </button>
      ))}
    </div>
  );
}
