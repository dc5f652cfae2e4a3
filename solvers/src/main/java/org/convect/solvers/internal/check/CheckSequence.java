package org.convect.solvers.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.WarningLog;

/**
 * Calls any number of checks in their order.
 *
 * <p>The first ones each have a line of their own. Such a line always meets the same class, so the
 * JIT compiler can inline it, which it cannot do in a loop. That saves a tenth of a plain solve.
 */
final class CheckSequence {
  private static final int BODY_LINES = 15;
  private static final int CHANNEL_LINES = 21;

  private final BodyCheck[] ofBodies;
  private final ChannelCheck[] ofChannels;

  CheckSequence(List<BodyCheck> bodies, List<ChannelCheck> channels) {
    ofBodies = padded(bodies, BODY_LINES, (solved, log) -> {}).toArray(new BodyCheck[0]);
    ofChannels = padded(channels, CHANNEL_LINES, (solved, log) -> {}).toArray(new ChannelCheck[0]);
  }

  private static <T> List<T> padded(List<T> checks, int size, T nothing) {
    List<T> padded = new ArrayList<>(checks);
    while (padded.size() < size) {
      padded.add(nothing);
    }
    return padded;
  }

  void run(SolvedBody solved, WarningLog log) {
    BodyCheck[] checks = ofBodies;
    checks[0].check(solved, log);
    checks[1].check(solved, log);
    checks[2].check(solved, log);
    checks[3].check(solved, log);
    checks[4].check(solved, log);
    checks[5].check(solved, log);
    checks[6].check(solved, log);
    checks[7].check(solved, log);
    checks[8].check(solved, log);
    checks[9].check(solved, log);
    checks[10].check(solved, log);
    checks[11].check(solved, log);
    checks[12].check(solved, log);
    checks[13].check(solved, log);
    checks[14].check(solved, log);
    for (int i = BODY_LINES; i < checks.length; i++) {
      checks[i].check(solved, log);
    }
  }

  void run(SolvedChannel solved, WarningLog log) {
    ChannelCheck[] checks = ofChannels;
    checks[0].check(solved, log);
    checks[1].check(solved, log);
    checks[2].check(solved, log);
    checks[3].check(solved, log);
    checks[4].check(solved, log);
    checks[5].check(solved, log);
    checks[6].check(solved, log);
    checks[7].check(solved, log);
    checks[8].check(solved, log);
    checks[9].check(solved, log);
    checks[10].check(solved, log);
    checks[11].check(solved, log);
    checks[12].check(solved, log);
    checks[13].check(solved, log);
    checks[14].check(solved, log);
    checks[15].check(solved, log);
    checks[16].check(solved, log);
    checks[17].check(solved, log);
    checks[18].check(solved, log);
    checks[19].check(solved, log);
    checks[20].check(solved, log);
    for (int i = CHANNEL_LINES; i < checks.length; i++) {
      checks[i].check(solved, log);
    }
  }
}
