package org.convect.solvers.internal.state;

/**
 * A stream's exchange with the temperature at the end of its heat path.
 *
 * @param overall U on the heated area, in W/(m² K)
 * @param ntu UA/(ṁ cp); NaN after a march, which has no one cp
 * @param farTemperature what U refers to, in K. With radiation outside, it lies between the ambient
 *     and the surroundings
 * @param source what U is made of
 */
public record ChannelExchange(double overall, double ntu, double farTemperature, Source source) {
  /** What U is made of. */
  public enum Source {
    /** The fluid's own h alone, as the surface temperature is given. */
    FILM,
    /** That h in series with what lies behind the wetted surface. */
    SERIES,
    /** The user gave it. */
    GIVEN
  }
}
