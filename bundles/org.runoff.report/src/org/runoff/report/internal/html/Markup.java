package org.runoff.report.internal.html;

/** Builds HTML and SVG. All text and every attribute's value is escaped on its way in. */
final class Markup {
    private final StringBuilder page = new StringBuilder();

    /** Opens an element, whose attributes are names and values in turn. */
    Markup open(String tag, Object... attributes) {
        page.append('<').append(tag);
        for (int index = 0; index < attributes.length; index += 2) {
            page.append(' ').append(attributes[index]).append("=\"");
            text(
                    attributes[index + 1] instanceof Double number
                            ? coordinate(number)
                            : attributes[index + 1].toString());
            page.append('"');
        }
        page.append('>');
        return this;
    }

    Markup close(String tag) {
        page.append("</").append(tag).append(">\n");
        return this;
    }

    Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    Markup shape(String tag, Object... attributes) {
        return element(tag, "", attributes);
    }

    Markup text(String text) {
        for (char character : text.toCharArray()) {
            switch (character) {
                case '<' -> page.append("&lt;");
                case '>' -> page.append("&gt;");
                case '&' -> page.append("&amp;");
                case '"' -> page.append("&quot;");
                default -> page.append(Character.isISOControl(character) && character != '\n' ? ' ' : character);
            }
        }
        return this;
    }

    /** Adds markup that is the product's own. */
    Markup literal(String markup) {
        page.append(markup);
        return this;
    }

    static String coordinate(double value) {
        return Double.toString(Math.round(value * 10) / 10.0);
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
