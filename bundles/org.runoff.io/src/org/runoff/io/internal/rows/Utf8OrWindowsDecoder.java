package org.runoff.io.internal.rows;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Decodes UTF-8, and each byte that is not UTF-8 as Windows-1252. Western text in Windows-1252 is as good as never valid
 * UTF-8, so one pass reads either, and also a file that was joined from both.
 */
final class Utf8OrWindowsDecoder extends CharsetDecoder {

    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final Charset windows = Charset.forName("windows-1252");
    private final Runnable onFirstWindowsByte;
    private boolean reported;

    Utf8OrWindowsDecoder(Runnable onFirstWindowsByte) {
        super(StandardCharsets.UTF_8, 1, 1);
        this.onFirstWindowsByte = onFirstWindowsByte;
        // Only the bytes of an unfinished sequence at the very end of a file are left to replace.
        onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    @NonNullByDefault({})
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = utf8.decode(in, out, false);
        while (result.isError()) {
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            out.put(new String(new byte[] {in.get()}, windows));
            if (!reported) {
                reported = true;
                onFirstWindowsByte.run();
            }
            result = utf8.decode(in, out, false);
        }
        return result;
    }
}
