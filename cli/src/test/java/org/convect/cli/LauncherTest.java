package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * When the launcher builds. Scripts stand in for Maven and Java; the release test has real ones.
 */
class LauncherTest {
  @TempDir Path scratch;
  private Path checkout;
  private Path source;

  @BeforeEach
  void layOutACheckout() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the launcher needs a shell");
    checkout = scratch.resolve("a checkout");
    source = write(checkout.resolve("cli/src/main/Main.java"), "");
    write(checkout.resolve("convect"), Files.readString(Path.of("..", "convect")));
    write(scratch.resolve("bin/java"), "#!/bin/sh\nfor last; do :; done; echo \"ran $last\"\n");
    write(
        scratch.resolve("bin/mvn"),
        """
        #!/bin/sh
        echo built >>builds; echo noise; sleep 1
        [ ! -f broken ] && mkdir -p cli/target && touch cli/target/convect.jar
        """);
    Files.createSymbolicLink(scratch.resolve("link"), Path.of("a checkout", "convect"));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }

  private Process start() throws IOException {
    ProcessBuilder launcher = new ProcessBuilder(scratch.resolve("link").toString(), "two words");
    launcher.environment().put("JAVA_HOME", scratch.toString());
    launcher.environment().put("PATH", scratch.resolve("bin") + ":" + System.getenv("PATH"));
    return launcher.start();
  }

  private static Console finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Console(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  @Test
  void itBuildsOnceForTwoStartsAndAgainAfterAChange() throws Exception {
    Process first = start();
    Process second = start();
    assertThat(finish(first).out()).isEqualTo("ran two words\n");
    assertThat(finish(second).out()).isEqualTo("ran two words\n");
    assertThat(finish(start())).isEqualTo(new Console(0, "ran two words\n", ""));
    assertThat(builds()).isEqualTo(1);

    Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
    assertThat(finish(start()).err()).contains("noise");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    Path broken = write(checkout.resolve("broken"), "");
    Console failed = finish(start());
    assertThat(failed.exit()).isEqualTo(2);
    assertThat(failed.out()).isEmpty();
    Files.delete(broken);
    assertThat(finish(start()).exit()).isZero();
  }

  @Test
  void itKeepsItsArchiveOfClassesWithAFindAsSmallAsBusyBoxs() throws Exception {
    write(
        scratch.resolve("bin/find"),
        """
        #!/bin/sh
        case "$*" in *-cnewer* | *-newerc*) exit 1 ;; esac
        PATH=${PATH#*:} exec find "$@"
        """);
    Path starts = scratch.resolve("starts");
    write(
        scratch.resolve("bin/java"),
        """
        #!/bin/sh
        echo "$1" >>'%s'
        case $1 in -XX:Archive*) sleep 1; echo classes >"${1#*=}" ;; esac
        """
            .formatted(starts));
    finish(start());
    finish(start());
    assertThat(Files.readAllLines(starts))
        .hasSize(3)
        .filteredOn(option -> option.startsWith("-XX:ArchiveClassesAtExit"))
        .hasSize(1);
  }

  @Test
  void aLockThatNoOneHoldsIsTakenOver() throws Exception {
    Files.createDirectories(checkout.resolve("target/launcher.lock"));
    assertThat(finish(start()).exit()).isZero();
  }
}
