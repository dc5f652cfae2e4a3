package org.convect.properties.internal.coolprop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.convect.properties.Checks;
import org.convect.properties.Fluids;

/** A program that asks for many mixtures and drops many registries, and prints its peak memory. */
final class MemorySoak {
  private MemorySoak() {}

  /** Takes the number of mixtures, and the number of registries. */
  public static void main(String[] arguments) throws IOException {
    int mixtures = Integer.parseInt(arguments[0]);
    Fluids kept = Fluids.standard();
    for (int i = 1; i <= mixtures; i++) {
      double share = i / (mixtures + 1.0);
      Checks.at(kept.get("Nitrogen[" + share + "]&Oxygen[" + (1 - share) + "]"), 1e5, 300);
    }
    for (int i = Integer.parseInt(arguments[1]); i > 0; i--) {
      Checks.at(Fluids.standard().get("water", "coolprop"), 1e5, 300);
    }
    for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
      if (line.startsWith("VmHWM:")) {
        System.out.println(Long.parseLong(line.replaceAll("\\D", "")) / 1024);
      }
    }
  }
}
