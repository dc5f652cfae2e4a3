package org.convect.solvers.design.internal.uncertainty;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.convect.base.ConvectException;
import org.convect.base.Message;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.design.internal.NumericalError;
import org.convect.solvers.design.internal.search.ResponseFunction;
import org.convect.solvers.design.internal.uncertainty.UncertainModel.Outputs;

/** Solves one standard deviation away from the nominal inputs, to see whether first order holds. */
final class LinearityCheck {
  /** The part of an output's deviation by which it may leave its tangent. */
  private static final double TOLERATED = 0.3;

  private static final double ROUNDING = 1e-6;
  private static final String CURE = "; first order may mislead here, so use Monte Carlo samples";
  private static final List<WarningCode> PHASE_CHANGES =
      List.of(WarningCode.BOILING, WarningCode.CONDENSATION, WarningCode.FREEZING);

  private final UncertainModel model;
  private final Sensitivities sensitivities;
  private final Map<WarningCode, Message> doubts = new EnumMap<>(WarningCode.class);

  LinearityCheck(UncertainModel model, Sensitivities sensitivities) {
    this.model = model;
    this.sensitivities = sensitivities;
  }

  /** Returns the first doubt of each kind. */
  List<Warning> doubts() {
    int inputs = model.inputs().size();
    int reynolds = model.responses().indexOf(ResponseFunction.of(Result.REYNOLDS));
    for (int side = -1; side <= 1; side += 2) {
      for (int i = 0; i < inputs; i++) {
        double[] move = new double[inputs];
        move[i] = side;
        probe(move, model.oneDeviation(i, side));
      }
      // A correlation has its steps at fixed Re, and all inputs together move Re the most.
      if (inputs > 1 && sensitivities.deviation(reynolds) > 0) {
        double[] move = new double[inputs];
        for (int i = 0; i < inputs; i++) {
          move[i] = side * sensitivities.of(i, reynolds) / sensitivities.deviation(reynolds);
        }
        String where = "Re one standard deviation " + (side < 0 ? "lower" : "higher");
        probe(move, words -> where);
      }
    }
    List<Warning> warnings = new ArrayList<>();
    doubts.forEach((code, message) -> warnings.add(Warning.worded(code, message)));
    return warnings;
  }

  private void probe(double[] move, Message where) {
    Outputs outputs = model.at(move);
    ConvectException failure = outputs.failure();
    Solution there = outputs.solution();
    if (failure != null) {
      doubt(where, words -> "there is no solution (" + failure.message(words) + ")");
    }
    if (there == null) {
      return;
    }
    Solution here = model.solution();
    for (WarningCode code : PHASE_CHANGES) {
      if (UncertainModel.warns(there, code) && !UncertainModel.warns(here, code)) {
        doubts.putIfAbsent(
            code,
            words ->
                "with "
                    + where.in(words)
                    + ", the wall reaches "
                    + code.id()
                    + "; leave more margin");
      }
    }
    if (there.regime() != here.regime()) {
      doubt(
          where,
          words -> "the flow is " + Words.id(there.regime()) + ", not " + Words.id(here.regime()));
    } else if (!there.correlation().id().equals(here.correlation().id())) {
      doubt(
          where, words -> there.correlation().id() + " takes over from " + here.correlation().id());
    }
    double noise = Math.max(ROUNDING, NumericalError.of(here));
    for (int k = 0; k < model.size(); k++) {
      double tangent = model.nominal(k);
      for (int i = 0; i < move.length; i++) {
        tangent += move[i] * sensitivities.of(i, k);
      }
      double allowed = TOLERATED * sensitivities.deviation(k) + noise * Math.abs(model.nominal(k));
      if (Math.abs(outputs.values()[k] - tangent) > allowed) {
        String name = model.name(k);
        doubt(
            where,
            words ->
                name + " is far from its tangent, past a step of the correlation or a sharp bend");
      }
    }
  }

  private void doubt(Message where, Message finding) {
    doubts.putIfAbsent(
        WarningCode.NONLINEAR,
        words -> "with " + where.in(words) + ", " + finding.in(words) + CURE);
  }
}
