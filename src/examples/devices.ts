import type { Device } from '../core/amplifier/device.ts';
import { plain, polar } from '../core/plane/complex.ts';

const at = (size: number, degrees: number) => plain(polar(size, degrees));

/** The transistors of the classic problems, by the number of the example that brings each in. */
export const DEVICES: Record<10 | 12 | 13 | 14, Device> = {
  10: {
    s11: { re: 0.45, im: 0.7794 },
    s12: { re: 0.03, im: 0.052 },
    s21: { re: -1.5, im: 2.5981 },
    s22: { re: 0.7101, im: -0.41 },
    referenceOhms: 50,
  },
  12: {
    ...{
      s11: { re: -0.305, im: 0.191 },
      s12: { re: 0.082, im: 0.074 },
      s21: { re: 1.399, im: 0.713 },
      s22: { re: 0.294, im: -0.602 },
    },
    referenceOhms: 50,
    noise: { nfMinDb: 2.8, rnOhms: 20, gammaOpt: { re: -0.3386, im: -0.1725 } },
  },
  13: { s11: at(0.8, -140), s12: at(0.2, 30), s21: at(2.8, 60), s22: at(0.2, 150), referenceOhms: 50 },
  14: {
    s11: at(0.3, 30),
    s12: at(0.2, -60),
    s21: at(2.5, -80),
    s22: at(0.2, -15),
    referenceOhms: 50,
    noise: { nfMinDb: 1.7, rnOhms: 4, gammaOpt: at(0.5, 45) },
  },
};
