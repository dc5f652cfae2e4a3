package org.convect.solvers.internal.path;

import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.working.Working;

/**
 * Fouling. It has no thickness.
 *
 * @param name the input that gives it
 * @param resistance in m² K/W of the face that it lies on
 */
public record Deposit(String name, double resistance) implements Element {
  /** That on the innermost face of a wall, and on any fins. */
  public static final String INNER = "fouling";

  /** That on the outermost face. */
  public static final String OUTER = "outer fouling";

  @Override
  public String quantity() {
    return name;
  }

  @Override
  public Position position() {
    return name.equals(INNER) ? Position.INNER_DEPOSIT : Position.OUTER_DEPOSIT;
  }

  @Override
  public PlacedElement on(Face face, Site site) {
    boolean coversFins = name.equals(INNER) && site.geometry().hasFins();
    double added = coversFins ? resistance : resistance * (site.heatedArea() / face.area());
    return new ConstantResistance(
        added,
        working ->
            working.say(
                "The "
                    + name
                    + " adds "
                    + Working.amount(added, Working.RESISTANCE)
                    + " on the area A."));
  }
}
