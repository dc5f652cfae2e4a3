package org.convect.cases.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.keys.SizeKeys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.UserText;

/**
 * A steel pipe of ASME B36.10M, by nominal size and schedule.
 *
 * @param bore the inside diameter in m
 * @param wall the thickness in m
 */
public record PipeSize(double bore, double wall) {
  private static final List<String> SCHEDULES = List.of("10", "40", "80", "160", "STD", "XS");
  private static final int NPS = 0;
  private static final int DN = 1;
  private static final int OUTSIDE = 2;
  private static final int WALLS = 3;

  /** NPS, DN, the outside diameter in mm, then the wall of each schedule in mm; 0 is not made. */
  private static final double[][] SIZES = {
    {0.125, 6, 10.3, 1.24, 1.73, 2.41, 0, 1.73, 2.41},
    {0.25, 8, 13.7, 1.65, 2.24, 3.02, 0, 2.24, 3.02},
    {0.375, 10, 17.1, 1.65, 2.31, 3.2, 0, 2.31, 3.2},
    {0.5, 15, 21.3, 2.11, 2.77, 3.73, 4.78, 2.77, 3.73},
    {0.75, 20, 26.7, 2.11, 2.87, 3.91, 5.56, 2.87, 3.91},
    {1, 25, 33.4, 2.77, 3.38, 4.55, 6.35, 3.38, 4.55},
    {1.25, 32, 42.2, 2.77, 3.56, 4.85, 6.35, 3.56, 4.85},
    {1.5, 40, 48.3, 2.77, 3.68, 5.08, 7.14, 3.68, 5.08},
    {2, 50, 60.3, 2.77, 3.91, 5.54, 8.74, 3.91, 5.54},
    {2.5, 65, 73, 3.05, 5.16, 7.01, 9.53, 5.16, 7.01},
    {3, 80, 88.9, 3.05, 5.49, 7.62, 11.13, 5.49, 7.62},
    {3.5, 90, 101.6, 3.05, 5.74, 8.08, 0, 5.74, 8.08},
    {4, 100, 114.3, 3.05, 6.02, 8.56, 13.49, 6.02, 8.56},
    {5, 125, 141.3, 3.4, 6.55, 9.53, 15.88, 6.55, 9.53},
    {6, 150, 168.3, 3.4, 7.11, 10.97, 18.26, 7.11, 10.97},
    {8, 200, 219.1, 3.76, 8.18, 12.7, 23.01, 8.18, 12.7},
    {10, 250, 273, 4.19, 9.27, 15.09, 28.58, 9.27, 12.7},
    {12, 300, 323.8, 4.57, 10.31, 17.48, 33.32, 9.53, 12.7},
    {14, 350, 355.6, 6.35, 11.13, 19.05, 35.71, 9.53, 12.7},
    {16, 400, 406.4, 6.35, 12.7, 21.44, 40.49, 9.53, 12.7},
    {18, 450, 457, 6.35, 14.27, 23.83, 45.24, 9.53, 12.7},
    {20, 500, 508, 6.35, 15.09, 26.19, 50.01, 9.53, 12.7},
    {22, 550, 559, 6.35, 0, 28.58, 53.98, 9.53, 12.7},
    {24, 600, 610, 6.35, 17.48, 30.96, 59.54, 9.53, 12.7},
  };

  /** The largest NPS at which a stainless schedule of B36.19M has the wall of the plain one. */
  private static final Map<String, Integer> STAINLESS = Map.of("10S", 12, "40S", 10, "80S", 8);

  private static final Pattern SCHEDULE =
      Pattern.compile("(?:SCH(?:ED(?:ULE)?)?\\.?[ -]?(\\d+S?|STD|XX?S)|(STD|XX?S))");
  private static final Pattern SIZE =
      Pattern.compile(
          "(NPS|DN)?[ -]?([\\d./⁄ ¼-¾⅐-⅞-]+?)[ -]?(?:IN(?:CH(?:ES)?)?\\.?|[\"”″])? ?(NPS)?");

  private static final int MOST_REMEMBERED = 1000;
  private static final Map<String, PipeSize> REMEMBERED = new ConcurrentHashMap<>();

  /** Reads text such as {@code 3 in sch 40}, {@code NPS 1-1/2 sch 80} or {@code DN80 sch 40}. */
  public static PipeSize of(String typed) {
    PipeSize size = REMEMBERED.get(typed);
    if (size == null) {
      size = read(typed);
      if (REMEMBERED.size() < MOST_REMEMBERED) {
        REMEMBERED.put(typed, size);
      }
    }
    return size;
  }

  private static PipeSize read(String typed) {
    String text = typed.toUpperCase(Locale.ROOT).replaceAll("[\\h,_]+", " ");
    Matcher schedule = SCHEDULE.matcher(text);
    if (!schedule.find()) {
      throw unreadable(typed);
    }
    String name = schedule.group(1) == null ? schedule.group(2) : schedule.group(1);
    String rest = text.substring(0, schedule.start()) + text.substring(schedule.end());
    double[] size = size(typed, rest.strip().replaceFirst(" ?-$", ""));
    boolean stainless = size[NPS] <= STAINLESS.getOrDefault(name, 0);
    int column = SCHEDULES.indexOf(stainless ? name.replace("S", "") : name);
    if (column < 0 || size[WALLS + column] == 0) {
      List<String> made = new ArrayList<>(SCHEDULES);
      made.removeIf(each -> size[WALLS + SCHEDULES.indexOf(each)] == 0);
      throw refusal(
          typed,
          "at that size give the schedule " + Choices.either(made) + ", or else give diameter");
    }
    double wall = size[WALLS + column];
    return new PipeSize(Math.rint(100 * (size[OUTSIDE] - 2 * wall)) / 1e5, wall / 1e3);
  }

  private static double[] size(String typed, String text) {
    Matcher size = SIZE.matcher(text);
    if (!size.matches()) {
      throw unreadable(typed);
    }
    double number;
    try {
      number = Quantity.parse(SizeKeys.PIPE_SIZE.id(), size.group(2), Dimension.NUMBER).value();
    } catch (ConvectException notANumber) {
      throw unreadable(typed);
    }
    int column = "DN".equals(size.group(1)) ? DN : NPS;
    for (double[] row : SIZES) {
      if (row[column] == number) {
        return row;
      }
    }
    throw refusal(
        typed, "give a standard size from NPS 1/8 to 24 or DN6 to DN600, or else give diameter");
  }

  private static ConvectException unreadable(String typed) {
    return refusal(
        typed,
        "give a nominal size and a schedule, as in 3 in sch 40, NPS 1/2 sch 80 or DN80 sch 40");
  }

  private static ConvectException refusal(String typed, String cure) {
    return ConvectException.invalidInput(
        SizeKeys.PIPE_SIZE.id(), "is " + UserText.quote(typed) + "; " + cure);
  }
}
