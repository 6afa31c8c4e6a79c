package org.runoff.io.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Changes the XML inside a workbook. */
final class Workbooks {

    private Workbooks() {}

    static byte[] edit(byte[] workbook, String part, UnaryOperator<String> change) throws IOException {
        Path original = Files.write(Files.createTempFile("workbook", ".xlsx"), workbook);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(original.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : in.stream().toList()) {
                try (InputStream content = in.getInputStream(entry)) {
                    String xml = new String(content.readAllBytes(), StandardCharsets.UTF_8);
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(
                            (entry.getName().equals(part) ? change.apply(xml) : xml).getBytes(StandardCharsets.UTF_8));
                }
            }
        } finally {
            Files.delete(original);
        }
        return bytes.toByteArray();
    }
}
