package org.convect.cli.render.plot;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.Format;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.cli.shell.OutputFile;

/** The file that {@code --plot} names, known to be fit for writing before any work is done. */
public final class PlotFile {
  /** The option. */
  public static final String OPTION = "--plot";

  /** The option's help. */
  private static final String HELP =
      "Draw the answer as FILE.svg or .png, or write its series as FILE.csv.";

  private final Invocation call;
  private final String file;
  private final String ending;

  private PlotFile(Invocation call, String file) {
    this.call = call;
    this.file = file;
    this.ending = InputFile.extension(file);
  }

  /** Declares the option. */
  public static void declare(Options options) {
    options.value(OPTION, "FILE", HELP);
  }

  /** Returns the file, if a plot is asked for, or throws why it could not be written. */
  public static Optional<PlotFile> of(Invocation call) {
    if (!call.has(OPTION)) {
      return Optional.empty();
    }
    PlotFile target = new PlotFile(call, call.value(OPTION).orElseThrow());
    if (!List.of("svg", "png", "csv").contains(target.ending)) {
      throw target.refusal("give a name that ends in .svg, .png or .csv");
    }
    target.requireWritable();
    if (!target.ending.equals("csv")) {
      Fonts.require();
    }
    return Optional.of(target);
  }

  private void requireWritable() {
    try {
      Path path = Path.of(file);
      Optional<String> results = call.value("--output");
      if (results.isPresent() && isSame(path, Path.of(results.get()))) {
        throw refusal("--output names it too, so give each a file of its own");
      }
      // Opening a named pipe would end it for its reader.
      if (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path)) {
        OutputFile.of(path).close();
      }
    } catch (InvalidPathException e) {
      throw InputErrors.invalid(UserText.quote(e.getInput()) + " is no path: " + e.getReason());
    } catch (IOException e) {
      throw InputErrors.cannot("write " + file, e);
    }
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isSameFile(one, other)
        : resolved(one).equals(resolved(other));
  }

  private static Path resolved(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    return folder != null && Files.exists(folder)
        ? folder.toRealPath().resolve(file.getFileName())
        : file;
  }

  private ConvectException refusal(String cure) {
    return ConvectException.invalidInput(OPTION, "is " + UserText.quote(file) + "; " + cure);
  }

  /** Writes a plot, whole or not at all, and never over an input. */
  public void write(Plot plot) {
    if (plot.panels().isEmpty()) {
      call.say("nothing was solved, so " + file + " is not written");
      return;
    }
    call.write(
        file,
        out -> {
          switch (ending) {
            case "csv" -> plot.data().write(Format.CSV, plot.display(), out);
            case "png" -> Png.write(plot, out);
            default -> out.write((Svg.of(plot, "") + "\n").getBytes(StandardCharsets.UTF_8));
          }
        });
  }
}
