package org.convect.properties.internal.coolprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.ATMOSPHERE;
import static org.convect.properties.Checks.assertNear;
import static org.convect.properties.Checks.at;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.convect.base.ConvectException;
import org.convect.properties.Fluid;
import org.convect.properties.Fluids;
import org.convect.properties.internal.Resources;

/**
 * The program that {@link FreshJvmTest} starts: it looks up each name, or races on a cold library.
 */
final class FreshJvm {
  private static final Fluids FLUIDS = Fluids.standard();
  private static final int THREADS = 16;
  private static final List<String> NAMES =
      List.of(
          "air", "water", "MEG-30%", "N2[0.8]&O2[0.2]", "humid-air", "R134a", "DowQ", "Air.mix");

  private FreshJvm() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("race")) {
      race();
      return;
    }
    for (String name : arguments) {
      List<String> parts = Resources.split(name, "@");
      Supplier<Fluid> fluid =
          () -> parts.size() == 1 ? FLUIDS.get(name) : FLUIDS.get(parts.get(0), parts.get(1));
      System.out.println(
          name + " -> " + outcome(() -> fluid.get().isobar(101325, 300).at(300).density()));
    }
  }

  private static String outcome(Supplier<Double> call) {
    try {
      return call.get().toString();
    } catch (ConvectException e) {
      return e.code().id() + ": " + e.getMessage();
    } catch (CoolPropException e) {
      return "native: " + e.getMessage();
    }
  }

  private static void race() throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<List<String>>> runs = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      int seed = thread;
      runs.add(
          () -> {
            start.await();
            return run(FLUIDS, seed);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    List<Future<List<String>>> results = threads.invokeAll(runs);
    threads.shutdown();
    int errors = 0;
    for (int thread = 0; thread < THREADS; thread++) {
      List<String> serial = run(Fluids.standard(), thread);
      for (int i = 0; i < serial.size(); i++) {
        String raced = results.get(thread).get().get(i);
        if (Character.isDigit(serial.get(i).charAt(0))) {
          assertNear(Double.parseDouble(raced), Double.parseDouble(serial.get(i)), 1e-6);
        } else {
          assertThat(raced).isEqualTo(serial.get(i));
          errors++;
        }
      }
    }
    System.out.println("agreed, with " + errors + " errors");
  }

  /** Of each hundred states one is bad, in a way that only this thread's message shows. */
  private static List<String> run(Fluids fluids, int seed) {
    String name = NAMES.get(seed % NAMES.size());
    Fluid fluid =
        name.equals("humid-air") ? fluids.humidAir(0.3, "coolprop") : fluids.get(name, "coolprop");
    SplittableRandom random = new SplittableRandom(seed);
    List<String> outcomes = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      double t = random.nextDouble(290, 340);
      double bad = 5000 + t;
      Supplier<Double> call =
          switch (i) {
            case 50 -> () -> at(fluid, ATMOSPHERE, bad).density();
            case 150 -> () -> CoolPropLibrary.humidAir("Vha", ATMOSPHERE, bad, "W", 0.01);
            case 250 -> () -> new StatePool("INCOMP", "T66").with(s -> s.read(1e6, bad)[0]);
            default -> () -> at(fluid, ATMOSPHERE, t).density();
          };
      outcomes.add(outcome(call));
    }
    return outcomes;
  }
}
