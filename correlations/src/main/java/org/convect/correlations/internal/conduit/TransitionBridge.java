package org.convect.correlations.internal.conduit;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Groups;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Resistance;
import org.convect.correlations.internal.formula.Blend;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.FormulaWarnings;
import org.convect.correlations.internal.formula.ForwardingEvaluation;
import org.convect.correlations.internal.formula.RegimeBranch;
import org.convect.correlations.internal.notation.WorkedSteps;
import org.jspecify.annotations.Nullable;

/**
 * A tube at any Re: laminar, then linear in Re across the span where no formula holds, then
 * turbulent. Each end of the bridge is evaluated wholly at its own Re.
 *
 * @param symbol what is bridged: {@code Nu} or {@code f}
 * @param floored whether it never falls below its last laminar value
 */
public record TransitionBridge(
    String symbol,
    RegimeBranch laminar,
    RegimeBranch turbulent,
    boolean floored,
    boolean usesWallProperties)
    implements Model, Resistance {
  private static final int BRIDGE = 4 * Formula.BANDS;
  private static final int FLOOR = BRIDGE + 1;
  private static final int TURBULENT = 2 * BRIDGE;

  public static TransitionBridge heat(
      RegimeBranch laminar, RegimeBranch turbulent, boolean usesWallProperties) {
    return new TransitionBridge("Nu", laminar, turbulent, true, usesWallProperties);
  }

  public static TransitionBridge friction(RegimeBranch laminar, RegimeBranch turbulent) {
    return new TransitionBridge("f", laminar, turbulent, false, false);
  }

  public static TransitionBridge liquidFriction(RegimeBranch laminar, RegimeBranch turbulent) {
    return new TransitionBridge("f", laminar, turbulent, false, true);
  }

  @Override
  public Reference reference() {
    return Reference.FLUID;
  }

  @Override
  public Evaluation evaluate(Groups groups) {
    if (groups.reynolds() <= Transition.laminarEnd(groups)) {
      return laminar.evaluate(groups);
    }
    Evaluation fast = turbulent.evaluate(turbulentEnd(groups));
    boolean bridging = groups.reynolds() < Transition.turbulentStart(groups);
    Evaluation floor = floorAbove(fast, groups);
    if (floor != null) {
      Evaluation held = new AtLaminarFloor(floor, fast, groups);
      return bridging ? ForwardingEvaluation.doubting(held, transitional(groups)) : held;
    }
    return bridging
        ? new Bridge(laminar.evaluate(laminarEnd(groups)), fast, groups)
        : new PastBridge(fast);
  }

  @Override
  public double local(Groups groups, double fraction) {
    double weight = Transition.weight(groups);
    if (weight == 0) {
      return laminar.local(groups, fraction);
    }
    if (floored && floorAbove(turbulent.evaluate(turbulentEnd(groups)), groups) != null) {
      return laminar.local(laminarEnd(groups), fraction);
    }
    double fast = turbulent.local(turbulentEnd(groups), fraction);
    return weight == 1
        ? fast
        : Blend.mix(laminar.local(laminarEnd(groups), fraction), fast, weight);
  }

  @Override
  public double localAtPeak(Groups groups, Evaluation mean) {
    return local(groups, 1);
  }

  /** Returns the last laminar value, if it is above a turbulent one. */
  private @Nullable Evaluation floorAbove(Evaluation fast, Groups groups) {
    if (!floored) {
      return null;
    }
    Groups end = laminarEnd(groups);
    if (fast.value() > laminar.ceiling(end)) {
      return null;
    }
    Evaluation floor = laminar.evaluate(end);
    return floor.value() > fast.value() ? floor : null;
  }

  private static Groups laminarEnd(Groups groups) {
    return groups.withFlow(Transition.laminarEnd(groups), groups.prandtl());
  }

  private static Groups turbulentEnd(Groups groups) {
    double start = Transition.turbulentStart(groups);
    return groups.reynolds() < start ? groups.withFlow(start, groups.prandtl()) : groups;
  }

  private static Warning transitional(Groups groups) {
    return FormulaWarnings.transitional(
        groups.reynolds(), Transition.laminarEnd(groups), Transition.turbulentStart(groups));
  }

  private static final class PastBridge extends ForwardingEvaluation {
    PastBridge(Evaluation turbulent) {
      super(turbulent);
    }

    @Override
    public int band() {
      return TURBULENT + base.band();
    }
  }

  private static final class AtLaminarFloor extends ForwardingEvaluation {
    private final Evaluation turbulent;
    private final Groups groups;

    AtLaminarFloor(Evaluation laminar, Evaluation turbulent, Groups groups) {
      super(laminar);
      this.turbulent = turbulent;
      this.groups = groups;
    }

    @Override
    public int band() {
      return FLOOR;
    }

    /** The turbulent formula's ranges do not matter here, but a section that it is not for does. */
    @Override
    public void doubts(Consumer<Warning> sink) {
      base.doubts(sink);
      turbulent.doubts(
          warning -> {
            if (warning.quantity().isEmpty()) {
              sink.accept(warning);
            }
          });
    }

    @Override
    public String reason() {
      return "The flow is past the laminar range, but the turbulent formula gives less than the laminar one does at the end of that range, so that value is kept.";
    }

    @Override
    public List<Step> steps() {
      Step floor =
          WorkedSteps.line(
              "laminar floor",
              "Nu = max(Nu_lam, Nu_turb)",
              groups,
              Map.of("Nu_lam", value(), "Nu_turb", turbulent.value()),
              value());
      return joined(joined(base.steps(), turbulent.steps()), List.of(floor));
    }
  }

  private final class Bridge extends Blend {
    private final Groups groups;

    Bridge(Evaluation slow, Evaluation fast, Groups groups) {
      super(slow, fast, Transition.weight(groups));
      this.groups = groups;
    }

    @Override
    public int band() {
      return BRIDGE;
    }

    @Override
    public void doubts(Consumer<Warning> sink) {
      sink.accept(transitional(groups));
      super.doubts(sink);
    }

    @Override
    public String reason() {
      return "No formula holds between laminar and turbulent flow, so "
          + symbol
          + " is interpolated in Re between the two.";
    }

    @Override
    protected Step weighing() {
      return WorkedSteps.line(
          "bridge weight",
          "w = (Re - Re_lam)/(Re_turb - Re_lam)",
          groups,
          Map.of(
              "Re_lam",
              Transition.laminarEnd(groups),
              "Re_turb",
              Transition.turbulentStart(groups)),
          weight);
    }

    @Override
    protected Step mixing(double slow, double fast) {
      return WorkedSteps.line(
          "bridge",
          "S = (1 - w) S_lam + w S_turb".replace("S", symbol),
          groups,
          Map.of("w", weight, symbol + "_lam", slow, symbol + "_turb", fast),
          value());
    }
  }
}
