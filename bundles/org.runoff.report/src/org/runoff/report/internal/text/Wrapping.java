package org.runoff.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Breaks text into lines. */
public final class Wrapping {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private Wrapping() {}

    /** Breaks at spaces only, so that a file name or a flag stays whole. Control characters become spaces. */
    public static List<String> lines(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : CONTROL.matcher(text).replaceAll(" ").split("\n")) {
            int start = 0;
            while (paragraph.length() - start > width) {
                int space = paragraph.lastIndexOf(' ', start + width);
                int end = space > start ? space : paragraph.indexOf(' ', start + width);
                if (end < 0) {
                    break;
                }
                lines.add(paragraph.substring(start, end));
                start = end + 1;
            }
            lines.add(paragraph.substring(start));
        }
        return lines;
    }

    static int width(List<String> lines) {
        return lines.stream().mapToInt(String::length).max().orElse(0);
    }
}
