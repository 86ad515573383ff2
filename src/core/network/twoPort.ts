import { ONE, toComplex, type Complex, type ComplexLike } from '../plane/complex.ts';
import { determinant, type Mobius } from '../plane/mobius.ts';

export interface SMatrix<Value = ComplexLike> {
  readonly s11: Value;
  readonly s12: Value;
  readonly s21: Value;
  readonly s22: Value;
}

/** An ABCD matrix with all four entries still to be divided by `scale`, which is 0 where nothing gets through. */
export interface Chain extends Mobius {
  readonly scale: Complex;
}

export function toComplexS({ s11, s12, s21, s22 }: SMatrix): SMatrix<Complex> {
  return { s11: toComplex(s11), s12: toComplex(s12), s21: toComplex(s21), s22: toComplex(s22) };
}

export function chainOfS(matrix: SMatrix, inputOhms: number, outputOhms: number): Chain {
  const { s11, s12, s21, s22 } = toComplexS(matrix);
  const loop = s12.mul(s21);
  return {
    a: ONE.add(s11).mul(ONE.sub(s22)).add(loop).mul(inputOhms),
    b: ONE.add(s11)
      .mul(ONE.add(s22))
      .sub(loop)
      .mul(inputOhms * outputOhms),
    c: ONE.sub(s11).mul(ONE.sub(s22)).sub(loop),
    d: ONE.sub(s11).mul(ONE.add(s22)).add(loop).mul(outputOhms),
    scale: s21.mul(2 * Math.sqrt(inputOhms * outputOhms)),
  };
}

export function sOfChain(chain: Chain, referenceOhms: number): SMatrix<Complex> {
  const { a, d, scale } = chain;
  const b = chain.b.div(referenceOhms);
  const c = chain.c.mul(referenceOhms);
  const sum = a.add(b).add(c).add(d);
  return {
    s11: a.add(b).sub(c).sub(d).div(sum),
    s12: scale.isZero() ? scale : determinant(chain).mul(2).div(scale).div(sum),
    s21: scale.mul(2).div(sum),
    s22: b.sub(a).sub(c).add(d).div(sum),
  };
}
