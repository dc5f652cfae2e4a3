package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the completion script in bash, on words as bash and zsh split them; ^ is an empty word. */
class CompletionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      so | solve
      solve --form | --format --format-version
      solve --format = | text json csv tsv xlsx html
      solve --format = j | json
      solve --format=j | --format=json
      solve --units ^ | si us
      solve --entry = c | combined
      solve --geometry pi | pipe
      solve --strict my | my case.yaml
      solve --output = my | my case.yaml
      solve --velocity ^ | ''
      solve -- --he | ''
      example sp | sphere
      """)
  void offers(String typed, String offered, @TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "the script needs bash");
    Files.writeString(folder.resolve("my case.yaml"), "");
    Files.writeString(
        folder.resolve(".script"),
        Console.run("completion").out()
            + "COMP_WORDS=(convect "
            + typed.replace("^", "''")
            + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _convect; echo \"${COMPREPLY[*]}\"");
    Process bash =
        new ProcessBuilder("/bin/bash", ".script")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo(offered + "\n");
  }

  @Test
  void whatFollowsTwoDashesIsAFile() {
    Console run = Console.run("solve", "--", "--help");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("cannot read --help");
  }
}
