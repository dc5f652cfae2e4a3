package org.convect.cases.internal.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Finds the encoding of text that is not UTF-8. Mozilla's detector is made for prose, and a table
 * may have one foreign word or only a degree sign. So its verdict is weighed with how odd the text
 * looks in each encoding.
 */
final class EncodingGuess {
  /**
   * An encoding to try.
   *
   * @param label its name for a user, which {@link Encodings#named} takes
   * @param verdicts what the detector calls it
   * @param rarity counts against it as so many odd characters do
   */
  private record Candidate(String label, String verdicts, double rarity) {}

  private record Trial(String label, String text, double doubt) {}

  /** Of two that do equally well, the earlier wins. */
  private static final List<Candidate> CANDIDATES =
      List.of(
          new Candidate("Windows-1252", "", 0),
          // With some bytes of Windows-1252, as in a file that two programs wrote.
          new Candidate("UTF-8", "", 0),
          new Candidate("Windows-1251", "WINDOWS-1251 MACCYRILLIC", 0),
          new Candidate("GBK", "GB18030", 0),
          new Candidate("CP949", "EUC-KR", 0),
          new Candidate("Shift-JIS", "SHIFT_JIS", 0),
          new Candidate("Windows-1250", "", 0.2),
          new Candidate("Windows-1253", "WINDOWS-1253 ISO-8859-7", 0.2),
          new Candidate("Big5", "BIG5", 0.45),
          new Candidate("CP850", "", 0.6),
          new Candidate("MacRoman", "", 0.6));

  private static final double WEIGHT_OF_VERDICT = 0.4;
  private static final double NEARLY = 0.55;

  /** The detector gives no verdict on less than about a thousand letters. */
  private static final int DETECTOR_BYTES = 4096;

  private EncodingGuess() {}

  /**
   * Returns the likeliest encoding of some bytes, and then any that is nearly as likely and gives
   * other text.
   *
   * @param whole false if the last character may be cut short
   */
  static List<String> of(byte[] sample, boolean whole) {
    String verdict = verdict(sample);
    List<Trial> trials = new ArrayList<>();
    for (Candidate candidate : CANDIDATES) {
      Charset charset = Encodings.find(candidate.label()).orElse(null);
      String text = charset == null ? null : decoded(sample, charset, whole);
      if (charset != null && text != null) {
        boolean detected = List.of(candidate.verdicts().split(" ", -1)).contains(verdict);
        double doubt =
            TextOddness.of(text, charset) + candidate.rarity() - (detected ? WEIGHT_OF_VERDICT : 0);
        trials.add(new Trial(candidate.label(), text, doubt));
      }
    }
    trials.sort(Comparator.comparingDouble(Trial::doubt));
    Set<String> texts = new HashSet<>();
    List<String> labels = new ArrayList<>();
    for (Trial trial : trials) {
      if (trial.doubt() <= trials.get(0).doubt() + NEARLY && texts.add(trial.text())) {
        labels.add(trial.label());
      }
    }
    return labels;
  }

  private static @Nullable String decoded(byte[] sample, Charset charset, boolean whole) {
    ByteBuffer bytes = ByteBuffer.wrap(sample);
    CharBuffer text = CharBuffer.allocate(sample.length);
    while (charset.newDecoder().decode(bytes, text, whole).isError()) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        return null;
      }
      text.put(Encodings.western(bytes.get()));
    }
    return text.flip().toString();
  }

  /** Shows the detector only the words that are not ASCII, as often as it needs. */
  private static String verdict(byte[] sample) {
    ByteArrayOutputStream words = new ByteArrayOutputStream();
    for (int at = 0; at < sample.length; at++) {
      if (sample[at] < 0) {
        words.write(sample[at]);
      } else if (at > 0 && sample[at - 1] < 0) {
        // It may be the second byte of a character.
        words.write(sample[at] >= '@' ? sample[at] : ' ');
      }
    }
    words.write(' ');
    UniversalDetector detector = new UniversalDetector();
    for (int fed = 0; fed < DETECTOR_BYTES; fed += words.size()) {
      detector.handleData(words.toByteArray());
    }
    detector.dataEnd();
    return String.valueOf(detector.getDetectedCharset());
  }
}
