package org.runoff.io.internal.rows;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.function.DoubleSupplier;

/** Characters that can be read from the start as often as is needed: a text file, or text that was pasted. */
public interface Text {

    /** One pass over the characters. */
    record Pass(Reader reader, DoubleSupplier fractionRead) {}

    /** The name that messages use. */
    String name();

    Pass open() throws IOException;

    /** The first few thousand characters, without a byte-order mark. */
    default String start() {
        CharBuffer start = CharBuffer.allocate(1 << 15);
        try (Reader reader = open().reader()) {
            int count = 0;
            while (count >= 0 && start.hasRemaining()) {
                count = reader.read(start);
            }
        } catch (IOException e) {
            throw FileFormat.unreadable(name(), e);
        }
        return start.flip().toString().replace("\ufeff", "");
    }

    static Text of(String name, String content) {
        return new Text() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Pass open() {
                return new Pass(new StringReader(content), () -> 0);
            }
        };
    }
}
