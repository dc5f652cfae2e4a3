package org.convect.solvers.internal.exchanger;

import java.util.Arrays;
import java.util.function.Supplier;
import org.convect.solvers.Profile.Column;
import org.convect.solvers.Result;
import org.convect.solvers.internal.channel.ChannelReport;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.Answer;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.WarningLog;

/** Gathers the results of a solved exchanger: those of its first side, and what the second adds. */
public final class ExchangerReport {
  private ExchangerReport() {}

  public static Answer answer(SolvedExchanger solved, WarningLog log) {
    Answer answer = ChannelReport.answer(solved.first(), log);
    SolvedChannel second = solved.second();
    ResultValues values = answer.values();
    values.put(Result.TUBE_OUTLET_TEMPERATURE, second.outlet().temperature());
    values.put(Result.TUBE_H, second.film().h());
    values.put(Result.TUBE_REYNOLDS, second.film().groups().reynolds());
    values.put(Result.TUBE_PRESSURE_DROP, second.friction().pressureDrop());
    values.put(Result.EFFECTIVENESS, solved.effectiveness());
    values.put(Result.NTU, solved.ntu());
    Supplier<ProfileTable> along = answer.along();
    return along == null
        ? answer
        : answer.withAlong(() -> withSecondStream(along.get(), solved.streams()));
  }

  private static ProfileTable withSecondStream(ProfileTable table, StreamTemperatures streams) {
    double[] temperatures =
        Arrays.stream(Stations.from(0)).map(fraction -> streams.at(fraction).tube()).toArray();
    return table.withColumn(2, Column.TUBE_TEMPERATURE, temperatures);
  }
}
