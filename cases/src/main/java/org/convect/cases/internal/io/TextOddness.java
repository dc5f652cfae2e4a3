package org.convect.cases.internal.io;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.text.Normalizer;

/** Counts the characters that people would hardly write where they stand. */
final class TextOddness {
  private static final String UNIT_SIGNS = "°º±×·℃℉㎡㎜㎝㎏№①②③④⑤⑥⑦⑧⑨ⅠⅡⅢⅣ";
  private static final String PUNCTUATION = "\u00A0–—‘’“”„«»…•€£§©®™¼½¾¿¡、。，．：；（）［］「」【】・ー～\u3000";
  private static final String GREEK_SYMBOLS = "ΔΦαβεηθκλμνρφ";

  /** Letters that few languages have, and that other alphabets often turn into. */
  private static final String RARE_LETTERS = "ÐðÞþÿŸƒªŒ";

  private TextOddness() {}

  /** Returns the count for text that was decoded with that charset; a sure sign takes one off. */
  static double of(String text, Charset charset) {
    String padded = "  " + text + "  ";
    double odd = 0;
    for (int at = 2; at < padded.length() - 2; at++) {
      odd += padded.charAt(at) < 0x80 ? 0 : at(padded, at, charset);
    }
    return odd;
  }

  private static double at(String text, int at, Charset charset) {
    char c = text.charAt(at);
    char before = text.charAt(at - 1);
    char after = text.charAt(at + 1);
    boolean degrees = "CF".indexOf(after) >= 0 && !Character.isLetter(text.charAt(at + 2));
    if ((c == '°' && degrees) || c == '℃') {
      return -1;
    }
    if (c == '²' || c == '³') {
      return "mtns".indexOf(before) >= 0 || text.startsWith("10", at - 2) ? 0 : 1;
    }
    if (c == 'µ' || c == 'μ') {
      return before < 0x80 && after < 0x80 ? 0 : script(before) == UnicodeScript.GREEK ? 0 : 1;
    }
    if (UNIT_SIGNS.indexOf(c) >= 0 || PUNCTUATION.indexOf(c) >= 0) {
      boolean crowded = isNarrow(before) || isNarrow(after);
      boolean inWord = Character.isLowerCase(before) && Character.isLowerCase(after);
      return c < 0x2100 && (crowded || (inWord && "’·–—\u00A0".indexOf(c) < 0)) ? 1 : 0;
    }
    if (!Character.isLetter(c) || RARE_LETTERS.indexOf(c) >= 0) {
      return 2;
    }
    double capital = Character.isUpperCase(c) && Character.isLowerCase(before) ? 1 : 0;
    boolean besideAscii = isAsciiLetter(before) || isAsciiLetter(after);
    boolean alone = !Character.isLetter(before) && !Character.isLetter(after);
    return switch (script(c)) {
      case LATIN -> capital + (c > 0x24F ? 2 : 0) + accents(before, after);
      case CYRILLIC -> capital + (besideAscii || alone ? 1 : 0) + (c < 'А' || c > 'я' ? 0.5 : 0);
      case GREEK ->
          alone && GREEK_SYMBOLS.indexOf(c) >= 0 ? 0 : capital + (besideAscii || alone ? 1 : 0);
      case HIRAGANA, KATAKANA -> c > 0xFF00 || !charset.name().endsWith("31j") ? 1 : 0;
      case HAN, HANGUL ->
          (isEveryday(c, charset) ? 0 : 1.5)
              + asciiAround(before, after)
              + chineseOrKorean(text, at);
      default -> 2;
    };
  }

  /** Accented letters stand among plain ones, and seldom among their like. */
  private static double accents(char before, char after) {
    if (before >= 0x80 && after >= 0x80) {
      return 1;
    }
    return isAsciiLetter(before) || isAsciiLetter(after) ? 0 : 0.3;
  }

  /** A label may join a word to a letter, but none has a lone sign in the middle of a word. */
  private static double asciiAround(char before, char after) {
    if (isAsciiLetter(before) && isAsciiLetter(after)) {
      return 1;
    }
    return isAsciiLetter(before) || isAsciiLetter(after) ? 0.3 : 0;
  }

  /**
   * The same bytes are often everyday characters in both. But Korean puts spaces between its words,
   * and most of its syllables have a plain first consonant and one of seven endings.
   */
  private static double chineseOrKorean(String text, int at) {
    char c = text.charAt(at);
    if (script(c) == UnicodeScript.HAN) {
      return (text.charAt(at + 1) == ' ' && script(text.charAt(at + 2)) == UnicodeScript.HAN)
          ? 1
          : 0.03;
    }
    String letters = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD);
    return letters.matches("[^ᄁᄄᄈᄊᄍ][^ᅤᅨᅫᅰ][ᆨᆫᆯᆷᆸᆺᆼ]?") ? 0 : 0.15;
  }

  /** Each East Asian standard keeps its everyday characters in one block. */
  private static boolean isEveryday(char c, Charset charset) {
    byte[] bytes = String.valueOf(c).getBytes(charset);
    if (bytes.length != 2) {
      return bytes.length == 3; // UTF-8
    }
    int lead = bytes[0] & 0xFF;
    int trail = bytes[1] & 0xFF;
    return switch (charset.name()) {
      case "windows-31j" -> lead >= 0x88 && lead <= 0x98;
      case "x-windows-949" -> lead >= 0xB0 && lead <= 0xC8 && trail >= 0xA1;
      case "Big5" -> lead >= 0xA4 && lead <= 0xC6;
      default -> lead >= 0xB0 && lead <= 0xD7 && trail >= 0xA1;
    };
  }

  private static UnicodeScript script(char c) {
    return UnicodeScript.of(c);
  }

  /** Returns whether a character is of the upper half of a Western code page, and no blank. */
  private static boolean isNarrow(char c) {
    return c > 0xA0 && (c < 0x370 || (c >= 0x2000 && c < 0x2100));
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
