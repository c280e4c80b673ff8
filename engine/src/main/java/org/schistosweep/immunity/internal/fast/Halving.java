package org.schistosweep.immunity.internal.fast;

/** The engine's own exponential, whose bits are the same on every CPU and vector width. */
final class Halving {
  static final double LOG2_E = 1.4426950408889634;

  /** No result is below 2^-this, which is far below the antibody floor and not yet subnormal. */
  static final int MOST = 1020;

  static final long MOST_BITS = Double.doubleToRawLongBits(MOST);

  /** Too small to change a result. Adding it keeps the arithmetic off slow subnormal numbers. */
  static final double SPECK = 0x1p-200;

  // 2^r = 1 + C1 r + … + C10 r^10 for |r| ≤ 1/2, to 10^-15: a Chebyshev fit of (2^r - 1)/r.
  static final double C1 = 0.6931471805599462;
  static final double C2 = 0.24022650695910075;
  static final double C3 = 0.05550410866465167;
  static final double C4 = 0.009618129107618665;
  static final double C5 = 0.0013333558200794592;
  static final double C6 = 0.00015403530424776529;
  static final double C7 = 1.5252672924850737e-05;
  static final double C8 = 1.3215451633221434e-06;
  static final double C9 = 1.0205905413765595e-07;
  static final double C10 = 7.070977866508138e-09;

  private Halving() {}

  /**
   * 2^(-level · scale), for a product that is not negative. The nearest whole number of halvings
   * goes into the exponent, and a polynomial takes the rest.
   */
  static double of(double level, double scale) {
    double product = Math.fma(level, scale, SPECK);
    double halvings = product > MOST ? MOST : product;
    double rounded = Kernels.ROUNDER - halvings;
    double r = (Kernels.ROUNDER - rounded) - halvings;
    double r2 = r * r;
    double odd = Math.fma(Math.fma(Math.fma(Math.fma(r2, C9, C7), r2, C5), r2, C3), r2, C1);
    double even = Math.fma(Math.fma(Math.fma(Math.fma(r2, C10, C8), r2, C6), r2, C4), r2, C2);
    double fraction = Math.fma(even, r2, Math.fma(odd, r, 1));
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(fraction) + (Double.doubleToRawLongBits(rounded) << 52));
  }
}
