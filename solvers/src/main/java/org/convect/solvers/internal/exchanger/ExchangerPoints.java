package org.convect.solvers.internal.exchanger;

import org.convect.solvers.internal.channel.MeanPoints;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.SolveContext;

/**
 * The values along the first side of a one-dimensional exchanger. Each side has its mean h
 * throughout.
 */
final class ExchangerPoints extends MeanPoints {
  private final StreamTemperatures streams;
  private final double h;

  ExchangerPoints(SolveContext context, FilmState film, StreamTemperatures streams) {
    super(context, film);
    this.streams = streams;
    h = film.h();
  }

  @Override
  public ChannelPoint at(double fraction) {
    StreamTemperatures.Place place = streams.at(fraction);
    return point(
        fraction,
        place.outer(),
        streams.surfaceAt(place),
        h,
        streams.overall() * place.difference());
  }
}
