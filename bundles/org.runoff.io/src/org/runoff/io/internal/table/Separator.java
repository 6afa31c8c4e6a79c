package org.runoff.io.internal.table;

/** What stands between the cells of a line, in the order of how rarely it stands inside a cell. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    BLANK(' ');

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    char symbol() {
        return symbol;
    }
}
